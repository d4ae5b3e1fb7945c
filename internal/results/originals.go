package results

import (
	"slices"
	"strings"

	"vialibera/internal/course"
	"vialibera/internal/msg"
	"vialibera/internal/yamlfile"
	"vialibera/lessons"
	"vialibera/sim"
)

// A Match tells how a record's copy of its lesson compares with the lessons of that id
// that are built in or were given.
type Match string

// The matches.
const (
	Same    Match = "same"
	Differs Match = "differs"
	Unknown Match = "unknown" // there is no such lesson to compare with
)

// A source is what is kept of a record's lesson.
type source struct {
	text    digest
	choices choices
}

// choices are what the game lets a trainee choose in an open shift or a free drive.
type choices struct {
	shift          bool
	line           string
	seat           sim.Seat
	failures, seed int
	drive          lessons.FreeDrive
}

func choicesOf(l *lessons.Lesson) choices {
	switch {
	case l.Shift != nil:
		return choices{shift: true, line: l.Setup.Table.Line.ID, seat: l.Seat, failures: l.Shift.Failures, seed: l.Shift.Seed}
	case l.ID == lessons.FreeID && len(l.Setup.Services) > 0:
		return choices{drive: l.Drive()}
	default:
		return choices{}
	}
}

// textOf sums up a lesson and its line as decoded text. Editors add and drop the last line end.
func textOf(lesson, line string) digest {
	plain := func(text string) string { return strings.TrimRight(yamlfile.Decode([]byte(text)), "\n") }
	return digestOf(plain(lesson), plain(line))
}

func (s source) is(l *lessons.Lesson) bool { return l != nil && s.text == textOf(l.Source()) }

// varies reports whether the game, given the same choices, makes this text from an original.
func (s source) varies(original *lessons.Lesson, lib *lessons.Library) bool {
	c := s.choices
	if !c.shift || original.Shift == nil {
		return false
	}
	shift := *original.Shift
	shift.Failures, shift.Seed = c.failures, c.seed
	return slices.ContainsFunc([]*lessons.Lesson{original, original.OnLine(lib, c.line)}, func(l *lessons.Lesson) bool {
		return s.is(l) || l != nil && slices.Contains(append(l.Desks(), l.Seat), c.seat) && s.is(l.Varied(c.seat, shift))
	})
}

// originals are the lessons by id: first the built-in one, then the different ones given.
type originals struct {
	loader *lessons.Library
	byID   map[string][]course.Lesson
}

func (o originals) of(id string) []course.Lesson {
	if _, known := o.byID[id]; !known {
		o.byID[id] = nil
		if data := lessons.Builtin(id); data != nil {
			if l, _ := o.loader.Load(id, data, nil); l != nil {
				o.byID[id] = []course.Lesson{{Lesson: l}}
			}
		}
	}
	return o.byID[id]
}

// add warns of a second text for one id, since a trainee can hand in a lesson file too.
func (o originals) add(l course.Lesson) []yamlfile.Problem {
	known, s := o.of(l.ID), source{text: textOf(l.Source())}
	if slices.ContainsFunc(known, func(other course.Lesson) bool { return s.is(other.Lesson) }) {
		return nil
	}
	if o.byID[l.ID] = append(known, l); known == nil {
		return nil
	}
	return []yamlfile.Problem{{File: l.File, Warning: true, Message: msg.New("results.two-texts", "Name", l.ID)}}
}

func (o originals) compare(r *Record) {
	known := o.of(strings.ToLower(r.Lesson))
	for _, l := range known {
		if same := r.source.is(l.Lesson); same || r.source.varies(l.Lesson, o.loader) {
			r.Text, r.Original, r.Varied = Same, Printable(l.File), !same
			return
		}
	}
	switch drive := r.source.choices.drive; {
	case drive != lessons.FreeDrive{} && r.source.is(drive.Load(o.loader)):
		r.Text, r.Varied = Same, true
	case known != nil:
		r.Text, r.Original = Differs, Printable(known[len(known)-1].File)
	case r.Lesson == lessons.FreeID:
		r.Text = Differs
	default:
		r.Text = Unknown
	}
}
