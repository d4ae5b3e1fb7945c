package studio

import (
	"errors"
	"slices"
	"time"

	"vialibera/internal/course"
	"vialibera/internal/msg"
	"vialibera/internal/results"
	"vialibera/internal/scorm"
	"vialibera/internal/yamlfile"
	"vialibera/lessons"
)

// loadAll loads the request's Lessons. It gives none if any is broken.
func (s *Studio) loadAll(q *request) (all []*lessons.Lesson, refusal answer) {
	for _, f := range q.Lessons {
		l, problems := s.loader.Load(f.Name, []byte(f.Text), q.open)
		if l == nil {
			return nil, answer{Problems: s.worded(slices.DeleteFunc(problems, func(p yamlfile.Problem) bool { return p.Warning }), nil)}
		}
		all = append(all, l)
	}
	return all, refusal
}

func (s *Studio) packed(data []byte, err error) answer {
	var why msg.Text
	if errors.As(err, &why) {
		return s.refuse(why)
	}
	return answer{Value: true, data: data}
}

// link gives what follows "#course=" in the address of a lesson.
func (s *Studio) link(q *request) answer {
	all, refusal := s.loadAll(q)
	if len(all) != 1 {
		return refusal
	}
	return answer{Value: course.Link(all[0])}
}

// pack zips the attached files as they are, if their Lessons load.
func (s *Studio) pack(q *request) answer {
	if all, refusal := s.loadAll(q); all == nil {
		return refusal
	}
	return s.packed(course.Pack(q.given()))
}

// scorm packs the Lessons with the game, whose files are attached. With none attached, it
// says which of the site's it needs.
func (s *Studio) scorm(q *request) answer {
	all, refusal := s.loadAll(q)
	switch {
	case all == nil:
		return refusal
	case len(q.Names) == 0:
		return answer{Value: slices.DeleteFunc(q.Site, func(name string) bool { return !scorm.Needs(name) })}
	default:
		return s.packed(scorm.Build(q.given(), all, scorm.Options{Lang: s.Lang, Mode: q.Mode}))
	}
}

// results adds records, and the instructor's Lessons to compare them with, to those that it
// was given before. It answers with the tables of them all, and the spreadsheet.
func (s *Studio) results(q *request) answer {
	s.book.Patience = time.Minute // a browser is several times slower than the program
	for _, f := range q.Lessons {
		if l, _ := s.loader.Load(f.Name, []byte(f.Text), q.open); l != nil {
			s.book.Expect(course.Lesson{Lesson: l, File: f.Name})
		}
	}
	for _, f := range q.given() {
		s.book.Add(f, nil)
	}
	report := s.book.Report()
	doubts := []bool{}
	for _, r := range report.Records {
		doubts = append(doubts, !r.Verified || r.Text == results.Differs)
	}
	return answer{
		Value:    map[string]any{"grid": report.Grid(s.Catalogue), "rules": report.Broken(s.Catalogue), "records": report.List(s.Catalogue), "doubts": doubts},
		Problems: s.worded(report.Problems, nil), data: report.Details(s.Catalogue).CSV(),
	}
}
