// Package locales holds every word that the program says, in Italian and English.
// Each TOPIC.LANGUAGE.yaml file maps message ids to go-i18n templates. It imports
// only msg and yamlfile.
package locales

import (
	"embed"
	"fmt"
	"io/fs"
	"strings"

	"github.com/nicksnyder/go-i18n/v2/i18n"
	"go.yaml.in/yaml/v3"
	"golang.org/x/text/language"

	"vialibera/internal/msg"
	"vialibera/internal/yamlfile"
)

//go:embed *.yaml
var files embed.FS

// A Catalogue speaks one language.
type Catalogue struct {
	// Lang is "it" or "en".
	Lang      string
	localizer *i18n.Localizer
	plain     map[string]string // the messages without placeholders that were asked for
}

// Match returns "it" for any way of naming Italian, such as it_IT.UTF-8, and
// otherwise "en".
func Match(name string) string {
	if name = strings.ToLower(name); name == "it" || strings.HasPrefix(name, "it_") || strings.HasPrefix(name, "it-") {
		return "it"
	}
	return "en"
}

// New returns the catalogue that Match chooses.
func New(lang string) *Catalogue {
	lang = Match(lang)
	bundle := i18n.NewBundle(language.Make(lang))
	bundle.RegisterUnmarshalFunc("yaml", yaml.Unmarshal)
	names, _ := fs.Glob(files, "*."+lang+".yaml") // fails only on a bad pattern
	for _, name := range names {
		if _, err := bundle.LoadMessageFileFS(files, name); err != nil {
			panic(err) // the files are compiled in, and tested
		}
	}
	return &Catalogue{lang, i18n.NewLocalizer(bundle, lang), map[string]string{}}
}

// Say puts a message into words. One that this version does not know, as a newer
// record may hold, is shown as its id.
func (c *Catalogue) Say(m msg.Text) string {
	if text, known := c.plain[m.ID]; known || m.Empty() {
		return text
	}
	text, err := c.localizer.Localize(&i18n.LocalizeConfig{MessageID: m.ID, TemplateData: m.Args})
	if err != nil {
		return m.ID
	}
	if m.Args == nil {
		c.plain[m.ID] = text
	}
	return text
}

// T is Say for an id and pairs of placeholder name and value.
func (c *Catalogue) T(id string, pairs ...any) string { return c.Say(msg.New(id, pairs...)) }

// Problem writes a problem as compilers do: file:line:column: severity: cause.
func (c *Catalogue) Problem(p yamlfile.Problem) string {
	place, severity := p.File, c.T("cli.error")
	if p.Line > 0 {
		place = fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column)
	}
	if p.Warning {
		severity = c.T("cli.warning")
	}
	return strings.TrimPrefix(place+": "+severity+": "+c.Say(p.Message), ": ")
}
