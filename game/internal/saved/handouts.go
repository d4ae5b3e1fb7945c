package saved

import (
	"slices"
	"strings"

	"vialibera/lessons"
)

// A Handout is a lesson that was opened from a file or a link. It has what the lesson's
// card shows, so that a start need not load it.
type Handout struct {
	ID      string       `json:"id"`
	Title   lessons.Text `json:"title"`
	Aim     lessons.Text `json:"aim"`
	Minutes int          `json:"minutes"`
	Lesson  string       `json:"lesson"`
	Line    string       `json:"line,omitempty"` // unless it is built in
	// Over is the checksum of the served lesson that it replaced, if any.
	Over uint32 `json:"over,omitempty"`
}

type handouts struct {
	Format  int       `json:"format"`
	Lessons []Handout `json:"lessons"`
}

// Handouts returns the lessons that are kept, for all trainees.
func (d *Data) Handouts() []Handout { return load(d, "lessons", handouts{}, nil).Lessons }

// Keep stores lessons, each in the place of any with its id, and reports whether there was room.
func (d *Data) Keep(opened ...Handout) bool {
	all := d.Handouts()
	for _, h := range opened {
		if i := slices.IndexFunc(all, func(old Handout) bool { return strings.EqualFold(old.ID, h.ID) }); i >= 0 {
			all[i] = h
		} else {
			all = append(all, h)
		}
	}
	trouble := d.Trouble // the caller knows better what to say
	defer func() { d.Trouble = trouble }()
	return d.save("lessons", handouts{format, all})
}

// Discard removes the kept lessons that have one of the ids.
func (d *Data) Discard(ids ...string) {
	d.save("lessons", handouts{format, slices.DeleteFunc(d.Handouts(), func(h Handout) bool { return slices.Contains(ids, h.ID) })})
}
