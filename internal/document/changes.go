package document

import (
	"github.com/zeminrapor/zeminrapor/internal/lang"
)

// Headline is a design value or a verdict, as one run is compared with the next.
type Headline struct {
	Key         string
	Name, Value lang.Text
	Plain       string // the value in base units, as far as it is printed
}

// Change is a headline that moved; one that is new or gone has a dash on that side.
type Change struct{ Name, Before, Now lang.Text }

// Compare lists the headlines that differ.
func Compare(before, now []Headline) []Change {
	dash, old := lang.Same("–"), map[string]Headline{}
	for _, h := range before {
		old[h.Key] = h
	}
	var changes []Change
	for _, h := range now {
		if was, known := old[h.Key]; !known {
			changes = append(changes, Change{h.Name, dash, h.Value})
		} else if was.Plain != h.Plain {
			changes = append(changes, Change{h.Name, was.Value, h.Value})
		}
		delete(old, h.Key)
	}
	for _, h := range before {
		if _, gone := old[h.Key]; gone {
			changes = append(changes, Change{h.Name, h.Value, dash})
		}
	}
	return changes
}
