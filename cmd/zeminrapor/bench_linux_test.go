package main

import (
	"path/filepath"
	"syscall"
	"testing"

	"github.com/zeminrapor/zeminrapor/internal/booktest"
	"github.com/zeminrapor/zeminrapor/internal/example"
	"github.com/zeminrapor/zeminrapor/internal/lang"
)

// benchmarkProcess times whole processes that run a workbook, write-back included, and reports their peak memory.
func benchmarkProcess(b *testing.B, book []byte) {
	path := write(b, filepath.Join(b.TempDir(), "a.xlsx"), book)
	booktest.Must(b, program(b, "run", path).Run()) // so that every timed run has old result sheets to replace
	var peak int64
	for b.Loop() {
		command := program(b, "run", path)
		booktest.Must(b, command.Run())
		peak = max(peak, command.ProcessState.SysUsage().(*syscall.Rusage).Maxrss)
	}
	b.ReportMetric(float64(peak)/1024, "peak-MB")
}

func BenchmarkProcess(b *testing.B) {
	for _, name := range example.Names() {
		b.Run(name, func(b *testing.B) { benchmarkProcess(b, booktest.Example(b, name, lang.TR)) })
	}
}
