// Package watch decides when to run. File events only hasten a scan that polling makes anyway,
// so it works where there are none, as on a network share.
package watch

import (
	"context"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/fsnotify/fsnotify"

	"github.com/zeminrapor/zeminrapor/internal/job"
	"github.com/zeminrapor/zeminrapor/internal/lang"
)

// Event is something to tell the user: a run, a deferred write-back that has been made, or a failure.
type Event struct {
	Path    string
	Run     *job.Run // nil unless the workbook was analysed
	Outcome job.Outcome
	Lang    lang.Lang // the workbook's, when known
	Err     error
}

// Watcher runs the workbooks under a folder, or one workbook, whenever they are saved.
type Watcher struct {
	Root     string
	Options  job.Options
	Report   func(Event)
	PollOnly bool
	Skip     string // a folder under Root that is not watched
	// Poll is the time between scans; Settle how long a file must rest before it is read; Unlocked
	// how long its lock must be gone before it is written, since LibreOffice drops it during a save.
	Poll, Settle, Unlocked time.Duration

	files  map[string]*file
	events *fsnotify.Watcher
}

// New returns a Watcher with the usual timing.
func New(root string, options job.Options, report func(Event)) *Watcher {
	return &Watcher{Root: root, Options: options, Report: report, Poll: 700 * time.Millisecond, Settle: 200 * time.Millisecond, Unlocked: time.Second}
}

// Run watches until the context ends.
func (w *Watcher) Run(ctx context.Context) error {
	if _, err := os.Stat(w.Root); err != nil {
		return &lang.Error{Cause: err, Text: lang.T("İzlenecek klasör ya da dosya bulunamadı.", "The folder or file to watch was not found.")}
	}
	w.files = map[string]*file{}
	var changes <-chan fsnotify.Event
	var faults <-chan error
	if !w.PollOnly {
		if events, err := fsnotify.NewWatcher(); err == nil { // without it, polling does the work
			defer func() { _ = events.Close() }()
			w.events, changes, faults = events, events.Events, events.Errors
		}
	}
	timer, due := time.NewTimer(0), time.Now()
	defer timer.Stop()
	wake := func(in time.Duration) {
		if at := time.Now().Add(in); at.Before(due) {
			due = at
			timer.Reset(in)
		}
	}
	for {
		select {
		case <-ctx.Done():
			return nil
		case change := <-changes:
			if f := w.files[filepath.Clean(change.Name)]; f != nil && change.Op != fsnotify.Chmod {
				f.touch()
			}
			wake(w.Settle / 4)
		case <-faults: //nolint:errcheck // whatever it was, such as lost events, a scan makes up for it
			wake(w.Settle / 4)
		case <-timer.C:
			wait := w.Poll
			if w.scan(ctx) {
				wait = w.Settle / 4
			}
			due = time.Now().Add(wait)
			timer.Reset(wait)
		}
	}
}

// scan looks at every workbook once, and reports whether any is about to need attention.
func (w *Watcher) scan(ctx context.Context) (soon bool) {
	present := map[string]bool{}
	for _, path := range w.list() {
		info, err := os.Stat(path)
		if err != nil || !info.Mode().IsRegular() || ctx.Err() != nil {
			continue
		}
		if present[path] = true; w.files[path] == nil {
			w.files[path] = &file{Watcher: w, path: path}
		}
		soon = w.files[path].visit(info) || soon
	}
	for path := range w.files {
		if !present[path] {
			delete(w.files, path)
		}
	}
	return soon
}

// list returns the workbooks to watch, and asks for the events of their folders.
func (w *Watcher) list() []string {
	listen := func(folder string) {
		if w.events != nil {
			_ = w.events.Add(folder) // a folder without events is still polled
		}
	}
	root := filepath.Clean(w.Root)
	if info, err := os.Stat(root); err != nil || !info.IsDir() {
		listen(filepath.Dir(root))
		return []string{root}
	}
	var paths []string
	_ = fs.WalkDir(os.DirFS(root), ".", func(name string, entry fs.DirEntry, err error) error {
		path := filepath.Join(root, name)
		switch {
		case err != nil:
			return fs.SkipDir // a folder that cannot be read does not stop the others
		case entry.IsDir() && name != "." && (strings.HasPrefix(entry.Name(), ".") || name == w.Skip):
			return fs.SkipDir
		case entry.IsDir():
			listen(path)
		case job.IsInput(entry.Name()):
			paths = append(paths, path)
		}
		return nil
	})
	return paths
}
