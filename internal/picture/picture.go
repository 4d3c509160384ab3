// Package picture prepares a user's picture for print.
package picture

import (
	"bytes"
	"encoding/binary"
	"errors"
	"image"
	_ "image/gif" // a format that Excel keeps as it is
	"image/jpeg"
	"image/png"

	"golang.org/x/image/draw"
)

// MostPixels is the size of the largest picture that is read.
const MostPixels = 25e6

// longestSide is 240 dots an inch across the page.
const longestSide = 1600

// ErrTooLarge is the error for a picture over MostPixels.
var ErrTooLarge = errors.New("too many pixels")

// Image is a picture that is upright, opaque and no larger than print needs.
type Image struct {
	*image.RGBA
	Photo bool
}

// Prepare reads a PNG, JPEG or GIF.
func Prepare(data []byte) (Image, error) {
	config, format, err := image.DecodeConfig(bytes.NewReader(data))
	if err == nil && (config.Width*config.Height > MostPixels || config.Width < 1 || config.Height < 1) {
		err = ErrTooLarge
	}
	if err != nil {
		return Image{}, err
	}
	source, _, err := image.Decode(bytes.NewReader(data))
	if err != nil {
		return Image{}, err
	}
	size := source.Bounds().Size()
	longest := max(size.X, size.Y, longestSide)
	out := image.NewRGBA(image.Rect(0, 0, max(1, size.X*longestSide/longest), max(1, size.Y*longestSide/longest)))
	draw.Draw(out, out.Rect, image.White, image.Point{}, draw.Src)
	if longest == longestSide {
		draw.Draw(out, out.Rect, source, source.Bounds().Min, draw.Over)
	} else {
		draw.ApproxBiLinear.Scale(out, out.Rect, source, source.Bounds(), draw.Over, nil)
	}
	for range quarterTurns(data) {
		out = turned(out)
	}
	return Image{out, format == "jpeg"}, nil
}

// Encode returns the first columns of the picture, as a JPEG if it is a photograph and otherwise as a PNG.
func (m Image) Encode(width int) (data []byte, format string, err error) {
	var out bytes.Buffer
	part := m.SubImage(image.Rect(0, 0, width, m.Rect.Dy()))
	if format = "png"; m.Photo {
		format, err = "jpg", jpeg.Encode(&out, part, &jpeg.Options{Quality: 88})
	} else {
		err = png.Encode(&out, part)
	}
	return out.Bytes(), format, err
}

// turned rotates a picture clockwise.
func turned(in *image.RGBA) *image.RGBA {
	size := in.Rect.Size()
	out := image.NewRGBA(image.Rect(0, 0, size.Y, size.X))
	for y := range size.Y {
		for x := range size.X {
			out.SetRGBA(size.Y-1-y, x, in.RGBAAt(x, y))
		}
	}
	return out
}

// quarterTurns reads the orientation that a camera notes in a JPEG's Exif block.
func quarterTurns(data []byte) int {
	const orientationTag, entrySize = 0x112, 12
	_, exif, found := bytes.Cut(data[:min(len(data), 1<<16)], []byte("Exif\x00\x00"))
	if !found || len(exif) < 8 {
		return 0
	}
	var order binary.ByteOrder = binary.BigEndian
	if exif[0] == 'I' {
		order = binary.LittleEndian
	}
	entries := exif[min(uint64(len(exif)), uint64(order.Uint32(exif[4:]))+2):]
	for i := 0; i < 64 && len(entries) >= entrySize; i, entries = i+1, entries[entrySize:] {
		if order.Uint16(entries) == orientationTag {
			return map[uint16]int{6: 1, 3: 2, 8: 3}[order.Uint16(entries[8:])]
		}
	}
	return 0
}
