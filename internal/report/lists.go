package report

import (
	"slices"

	"github.com/zeminrapor/zeminrapor/internal/lang"
)

// firstOf joins the first few items and counts the rest.
func firstOf(items []lang.Text, most int, sep string) lang.Text {
	if len(items) <= most {
		return lang.Join(sep, items...)
	}
	return t("{} ve {} tane daha", "{} and {} more").With(lang.Join(sep, items[:most]...), lang.Int(len(items)-most))
}

// when returns the text if the condition holds, and nothing otherwise.
func when[T lang.Text | string](condition bool, text T) (chosen T) {
	if condition {
		return text
	}
	return chosen
}

// either returns the first text if the condition holds, and the second otherwise.
func either[T lang.Text | string](condition bool, yes, no T) T {
	if condition {
		return yes
	}
	return no
}

// flatten lists the children of every parent.
func flatten[P, C any](parents []P, children func(P) []C) []C {
	var all []C
	for _, p := range parents {
		all = append(all, children(p)...)
	}
	return all
}

// owned is an item with the thing that it belongs to.
type owned[P, C any] struct {
	owner P
	item  C
}

// pairs lists the children of every parent, each with its parent.
func pairs[P, C any](parents []P, children func(P) []C) []owned[P, C] {
	var all []owned[P, C]
	for _, p := range parents {
		for _, c := range children(p) {
			all = append(all, owned[P, C]{p, c})
		}
	}
	return all
}

func filter[T any](items []T, keep func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(items), func(item T) bool { return !keep(item) })
}

func mapped[In, Out any](items []In, f func(In) Out) []Out {
	out := make([]Out, len(items))
	for i, item := range items {
		out[i] = f(item)
	}
	return out
}
