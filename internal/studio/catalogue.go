package studio

import (
	"slices"
	"strconv"

	"vialibera/internal/handbook"
	"vialibera/internal/msg"
	"vialibera/internal/yamlfile"
	"vialibera/lessons"
	"vialibera/world"
)

// A choice is something to pick from a list.
type choice struct {
	ID    string `json:"id"`
	Title string `json:"title"`
	Group string `json:"group,omitempty"`
}

// catalogue lists what is built in.
func (s *Studio) catalogue(*request) answer {
	lists := map[string][]choice{}
	add := func(list string, c choice) { lists[list] = append(lists[list], c) }
	for _, id := range lessons.BuiltinIDs() {
		add("lessons", choice{id, lessons.BuiltinCover(id).Title.In(s.Lang), strconv.Itoa(lessons.BuiltinCourse(id))})
	}
	for _, id := range world.BuiltinIDs() {
		add("lines", choice{ID: id, Title: world.Load(yamlfile.Read(id, world.Builtin(id))).Name})
	}
	for _, stock := range world.Stocks() {
		add("stocks", choice{ID: stock.ID, Title: stock.Name})
	}
	for _, id := range lessons.Rules() {
		add("rules", choice{ID: id, Title: s.T("rule." + id + ".title")})
	}
	for _, id := range lessons.Controls() {
		add("controls", choice{ID: id})
	}
	for _, c := range handbook.Open().Citations() {
		add("cites", choice{c.Cite, c.Cite + " · " + c.Title.In(s.Lang), ""})
	}
	for _, cite := range lessons.Citations() {
		if !slices.ContainsFunc(lists["cites"], func(c choice) bool { return c.ID == cite }) {
			add("cites", choice{cite, cite, s.T("studio.other-cites")})
		}
	}
	return answer{Value: lists}
}

// builtin gives the text of a built-in lesson or line.
func (s *Studio) builtin(q *request) answer {
	for _, data := range [...][]byte{lessons.Builtin(q.Name), world.Builtin(q.Name)} {
		if data != nil {
			return answer{Value: yamlfile.Decode(data)}
		}
	}
	return s.refuse(msg.Unknown("cli.unknown-builtin", q.Name, lessons.BuiltinIDs()))
}
