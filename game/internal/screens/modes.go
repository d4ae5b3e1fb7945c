package screens

import (
	"math/rand/v2"
	"slices"
	"strings"

	"vialibera/game/internal/session"
	"vialibera/lessons"
)

var modes = [...]session.Mode{session.Guided, session.Practice, session.Exam}

// fixedMode returns the mode that the address asks for, if it does.
func (a *App) fixedMode() (session.Mode, bool) {
	mode := session.Mode(strings.ToLower(a.options.Mode))
	return mode, slices.Contains(modes[:], mode)
}

// allows reports whether a stored run's mode may be played.
func (a *App) allows(mode session.Mode) bool {
	fixed, is := a.fixedMode()
	return slices.Contains(modes[:], mode) && (!is || mode == fixed)
}

// modesOf returns those on offer. There is no exam where the trainee chooses the task.
func (a *App) modesOf(e *entry) []session.Mode {
	if fixed, is := a.fixedMode(); is {
		return []session.Mode{fixed}
	}
	if e.Shift != nil || e.free != nil {
		return []session.Mode{session.Guided, session.Practice}
	}
	return modes[:]
}

// inExam reports whether the open run is an exam, under way or ended.
func (a *App) inExam() bool { return a.session != nil && a.session.Mode == session.Exam }

func (a *App) start() {
	seed := uint64(session.Seed)
	if a.mode == session.Exam {
		seed = uint64(rand.Uint32())
	}
	a.enter(session.New(lessons.Start(a.entry.Lesson, seed), a.mode))
}

// catchUp takes over an exam from where another window has left it.
func (a *App) catchUp() {
	e := a.entry
	a.session, a.stale = nil, false
	if a.resume(e) {
		a.tell(a.T("exam.elsewhere"))
	} else {
		a.brief(e)
	}
}
