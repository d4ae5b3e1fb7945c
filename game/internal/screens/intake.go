package screens

import (
	"bytes"
	"cmp"
	"errors"
	"hash/crc32"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"

	"vialibera/game/internal/platform"
	"vialibera/game/internal/saved"
	packs "vialibera/internal/course"
	"vialibera/internal/msg"
	"vialibera/internal/yamlfile"
	"vialibera/lessons"
)

// An intake is what came of some files that the user handed over.
type intake struct {
	opened   []*entry
	problems []yamlfile.Problem
	record   *guest
}

// ReadFolder reads the lessons, lines and zips in a folder and under it.
func ReadFolder(dir string) []platform.File {
	return platform.ReadTree(os.DirFS(dir), ".", packs.MaxBytes, offered)
}

// ReadDropped reads every file that was dropped, and the lessons in every folder that was.
func ReadDropped(dropped fs.FS) []platform.File {
	return platform.ReadTree(dropped, ".", packs.MaxBytes, func(name string, folder bool) bool {
		return !strings.Contains(name, "/") || offered(name, folder)
	})
}

func offered(name string, folder bool) bool {
	return folder && !packs.Hidden(name) || packs.Offered(name)
}

func isRecord(name string) bool { return strings.EqualFold(path.Ext(name), ".json") }

func refusal(file string, why msg.Text) yamlfile.Problem {
	return yamlfile.Problem{File: file, Message: why}
}

func unread(name string, err error) yamlfile.Problem {
	switch {
	case errors.Is(err, platform.ErrTooMuch):
		return refusal(name, msg.New("open.too-much", "Limit", "128 MiB"))
	case errors.Is(err, fs.ErrPermission):
		return refusal(name, msg.New("cli.no-permission"))
	default:
		return refusal(name, msg.New("open.unread", "Detail", msg.Clip(err.Error())))
	}
}

// read loads the lessons in some files. Of the warnings, which are for their author, it
// gives only those about a whole file, which may tell why a lesson is missing.
func (sh *shelf) read(files []platform.File) (found packs.Course, problems []yamlfile.Problem) {
	var readable []packs.File
	for _, f := range files {
		file := packs.File{Name: f.Name, Data: f.Data}
		switch {
		case f.Err != nil:
			problems = append(problems, unread(f.Name, f.Err))
		case f.Name == platform.LinkName:
			linked, problem := packs.FromLink(string(f.Data))
			if readable = append(readable, linked...); problem != nil {
				problems = append(problems, *problem)
			}
		case packs.IsYAML(f.Name), file.IsZip(), bytes.Contains(f.Data, []byte("format:")): // Notepad adds ".txt"
			readable = append(readable, file)
		default:
			problems = append(problems, refusal(f.Name, msg.New("open.not-lesson")))
		}
	}
	found = packs.Open(sh.loader, readable...)
	return found, append(problems, slices.DeleteFunc(found.Problems, func(p yamlfile.Problem) bool { return p.Warning && p.Line > 0 })...)
}

// stock puts the lessons of the options on the shelf, and those kept from earlier starts.
// It returns the first of the former, if there is one.
func (a *App) stock() (first *entry) {
	var given []string
	for _, l := range a.options.Lessons {
		first, given = cmp.Or(first, a.shelf.add(l)), append(given, l.ID)
	}
	// A page around the game has chosen the lessons, and may report their results.
	if a.options.Page.Framed {
		return first
	}
	for _, h := range a.data.Handouts() {
		// A served lesson that has changed since is the newer of the two.
		if e := a.shelf.own(h.ID); e == nil || checksum(e.Lesson) == h.Over && !slices.Contains(given, h.ID) {
			a.shelf.keep(h, &lessons.Lesson{ID: h.ID, Title: h.Title, Aim: h.Aim, Minutes: h.Minutes})
		}
	}
	return first
}

func checksum(l *lessons.Lesson) uint32 {
	text, line := l.Source()
	return crc32.ChecksumIEEE([]byte(text + line))
}

// own returns the instructor's lesson with an id, or nil.
func (sh *shelf) own(id string) *entry {
	if e := sh.named(id); e != nil && e.own {
		return e
	}
	return nil
}

// keep puts a lesson in the place of the instructor's lesson with its id, or else after them all.
func (sh *shelf) keep(h saved.Handout, l *lessons.Lesson) *entry {
	e := sh.own(h.ID)
	if e == nil {
		e = sh.put(l)
	} else if e.kept == nil {
		e.served = e.Lesson
	}
	if e.served != nil {
		h.Over = checksum(e.served)
	}
	e.kept = &h
	e.become(l)
	return e
}

// discard removes kept lessons. What the trainees have done in them stays, should they come back.
func (a *App) discard(entries ...*entry) {
	var ids []string
	for _, e := range entries {
		if ids, e.kept = append(ids, e.kept.ID), nil; !e.become(e.served) {
			a.shelf.entries = slices.DeleteFunc(a.shelf.entries, func(other *entry) bool { return other == e })
		}
	}
	a.data.Discard(ids...)
}

// Receive opens files that were dropped, picked or linked to.
func (a *App) Receive(files ...platform.File) {
	if a.options.Page.Framed {
		a.tell(a.T("open.not-here"))
		return
	}
	a.leave()
	a.present(a.take(files))
}

// take shelves and stores the lessons among some files, and prepares the first record.
func (a *App) take(files []platform.File) (in intake) {
	var records, others []platform.File
	for _, f := range files {
		if isRecord(f.Name) && f.Err == nil {
			records = append(records, f)
		} else {
			others = append(others, f)
		}
	}
	found, problems := a.shelf.read(others)
	in.problems = problems
	a.shelve(found.Lessons, &in)
	switch {
	case len(records) == 1 && len(others) == 0:
		in.record, in.problems = openRecord(records[0])
	case len(records) > 0:
		in.problems = append(in.problems, refusal(records[0].Name, msg.New("open.one-record")))
	case len(in.opened)+len(in.problems) > 0:
	case found.Files > 0:
		in.problems = append(in.problems, refusal(others[0].Name, msg.New("open.line-only")))
	default:
		in.problems = append(in.problems, refusal("", msg.New("cli.empty-folder")))
	}
	return in
}

func (a *App) shelve(found []packs.Lesson, in *intake) {
	var keeping []saved.Handout
	for _, l := range found {
		text, line := l.Source()
		e := a.shelf.named(l.ID)
		if e != nil && slices.Contains(in.opened, e) {
			in.problems = append(in.problems, refusal(l.File, msg.New("open.same-id", "Name", l.ID)))
			continue
		}
		if e == nil || !e.has(text, line) || e.kept != nil {
			aim := cmp.Or(l.Aim, l.Steps[0].Say)
			e = a.shelf.keep(saved.Handout{ID: l.ID, Title: l.Title, Aim: aim, Minutes: l.Minutes, Lesson: text, Line: line}, l.Lesson)
			keeping = append(keeping, *e.kept)
		}
		in.opened = append(in.opened, e)
	}
	if len(keeping) > 0 && !a.options.Page.Framed && !a.data.Keep(keeping...) {
		a.tell(a.T("open.not-kept"))
	}
}

// present shows an intake: its problems, or else its record, its one lesson or its course.
func (a *App) present(in intake) {
	switch {
	case len(in.problems) > 0:
		a.intake = in
		a.show(handouts)
	case in.record != nil:
		a.guest = in.record
		a.show(checking)
	case len(in.opened) == 1:
		a.brief(in.opened[0])
	default:
		a.show(home)
		if a.Reset(); a.Time >= a.notice.until {
			a.tell(a.T("open.opened", "Count", len(in.opened)))
		}
	}
}
