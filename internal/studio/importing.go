package studio

import (
	"encoding/json"
	"path"

	"vialibera/internal/course"
	"vialibera/internal/msg"
	"vialibera/internal/station"
	"vialibera/internal/timetable"
	"vialibera/internal/yamlfile"
	"vialibera/lessons"
	"vialibera/world"
)

// given returns the attached files.
func (q *request) given() []course.File {
	files := make([]course.File, len(q.Names))
	for i, name := range q.Names {
		files[i] = course.File{Name: name, Data: q.attached[i]}
	}
	return files
}

// openFiles decodes lessons and lines, loose or zipped, broken or not. Their bytes follow each other.
func (s *Studio) openFiles(q *request) (a answer) {
	type opened struct {
		file
		Line  bool   `json:"line"`
		Title string `json:"title"`
		Size  int    `json:"size"`
	}
	var all []opened
	refuse := func(name string, why msg.Text) {
		a.Problems = append(a.Problems, problem{File: name, Message: s.Say(why)})
	}
	for _, given := range q.given() {
		files, before := []course.File{given}, len(all)
		if given.IsZip() {
			var bad *yamlfile.Problem
			if files, bad = course.Unpack(given); bad != nil {
				refuse(given.Name, bad.Message)
				continue
			}
		}
		for _, f := range files {
			switch {
			case !course.IsYAML(f.Name) && (given.IsZip() || !yamlfile.Read("", f.Data).Root.Has("id") || json.Valid(f.Data)):
			case len(f.Data) > yamlfile.MaxBytes:
				refuse(f.Name, msg.New("file.too-big", "Limit", "4 MiB"))
			default:
				all = append(all, opened{file: file{path.Base(f.Name), yamlfile.Decode(f.Data)}, Line: lessons.IsLine(f.Data), Size: len(f.Data)})
				a.data = append(a.data, f.Data...)
			}
		}
		if len(all) == before && a.Problems == nil {
			refuse(given.Name, msg.New("studio.not-lesson"))
		}
	}
	a.Value = all
	return a
}

// timetable reads a spreadsheet's trains, for the line that the request names.
func (s *Studio) timetable(q *request) (a answer) {
	var line *world.Line
	if t := q.table(); t != nil {
		line = t.Line
	}
	for _, f := range q.given() {
		trains, problems := timetable.Read(f.Name, f.Data, line)
		a.Value = trains
		for _, p := range problems {
			a.Problems = append(a.Problems, problem{File: p.File, Warning: p.Warning, Message: s.Say(timetable.Cell(p)) + ": " + s.Say(p.Message)})
		}
	}
	return a
}

func (s *Studio) example(*request) answer { return answer{data: timetable.Example(s.Lang)} }

// station gives the line that a form describes; with no form, one to start from and its labels.
func (s *Studio) station(q *request) (a answer) {
	if q.Station == nil {
		var fields map[string]any
		data, _ := json.Marshal(station.Example()) // it is plain data
		_ = json.Unmarshal(data, &fields)
		labels := map[string]string{}
		for name := range fields {
			labels[name] = s.T("station.field." + name)
		}
		return answer{Value: map[string]any{"form": fields, "labels": labels}}
	}
	text, problems := station.Generate(*q.Station, s.Catalogue)
	for _, p := range problems {
		a.Problems = append(a.Problems, problem{Message: s.Say(p.Message), Path: []string{p.Field}})
	}
	if text != nil {
		a.Value = string(text)
	}
	return a
}
