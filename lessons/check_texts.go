package lessons

import (
	"slices"

	"vialibera/internal/msg"
	"vialibera/internal/yamlfile"
)

// textsOf lists the texts that a lesson's file gives, from its title on.
func textsOf(root yamlfile.Node) []yamlfile.Node {
	briefing := root.Child("briefing")
	all := []yamlfile.Node{root.Child("title"), briefing.Child("situation"), briefing.Child("aim"), briefing.Child("rule")}
	for _, n := range root.Child("events").List() {
		all = append(all, n.Child("tell"))
	}
	for _, n := range root.Child("steps").List() {
		all = append(all, n.Child("say"), n.Child("hint"))
	}
	return slices.DeleteFunc(all, func(n yamlfile.Node) bool { return !n.Present() })
}

// reviewTexts finds missing translations. A lesson in one language draws one warning, or
// none if its texts are all plain.
func reviewTexts(l *Lesson) (problems []yamlfile.Problem) {
	texts := textsOf(l.file.Root)
	has := func(n yamlfile.Node, lang string) bool { return n.Child(lang).Text() != "" }
	italian := slices.ContainsFunc(texts, func(n yamlfile.Node) bool { return has(n, "it") })
	english := slices.ContainsFunc(texts, func(n yamlfile.Node) bool { return has(n, "en") })
	warn := func(n yamlfile.Node, id string) { problems = append(problems, n.Doubt(msg.New(id))) }
	if italian && !english {
		warn(texts[0], "check.one-language-it")
	} else if english && !italian {
		warn(texts[0], "check.one-language-en")
	}
	for _, n := range texts {
		for _, part := range [...]yamlfile.Node{n, n.Child("it"), n.Child("en")} {
			if part.CurlyQuoted() {
				warn(part, "file.curly-quotes")
			}
		}
		switch {
		case readText(n) == Text{}:
			warn(n, "check.empty-text")
		case !italian || !english:
		case !n.IsMap():
			warn(n, "check.plain-text")
		case !has(n, "it"):
			warn(n, "check.no-it")
		case !has(n, "en"):
			warn(n, "check.no-en")
		}
	}
	return problems
}
