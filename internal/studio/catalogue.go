package studio

import (
	"vialibera/internal/msg"
	"vialibera/internal/yamlfile"
	"vialibera/lessons"
	"vialibera/world"
)

// A choice is something to pick from a list.
type choice struct {
	ID    string `json:"id"`
	Title string `json:"title"`
	Group int    `json:"group,omitempty"`
}

// catalogue lists what is built in.
func (s *Studio) catalogue(*request) answer {
	lists := map[string][]choice{}
	add := func(list string, c choice) { lists[list] = append(lists[list], c) }
	for _, id := range lessons.BuiltinIDs() {
		add("lessons", choice{id, lessons.BuiltinCover(id).Title.In(s.Lang), lessons.BuiltinCourse(id)})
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
	add("cites", choice{ID: "RCF 3.7.34", Title: "RCF 3.7.34"})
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
