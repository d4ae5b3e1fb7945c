package structure

import (
	"bytes"
	"encoding/json"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// A breach is something that could make two runs differ.
type breach struct {
	at   token.Pos
	rule string
}

// A checker type-checks sources against the compiled packages that they import.
type checker struct {
	files    *token.FileSet
	importer types.Importer
	packages []listed
}

type listed struct {
	ImportPath, Dir, Export string
	GoFiles, IgnoredGoFiles []string
}

func newChecker(t *testing.T, patterns ...string) *checker {
	t.Helper()
	c := &checker{files: token.NewFileSet()}
	out := goList(t, nil, append([]string{"-deps", "-export", "-json=ImportPath,Dir,Export,GoFiles,IgnoredGoFiles"}, patterns...)...)
	exports := map[string]string{}
	for decoder := json.NewDecoder(bytes.NewReader(out)); decoder.More(); {
		var p listed
		if err := decoder.Decode(&p); err != nil {
			t.Fatal(err)
		}
		c.packages, exports[p.ImportPath] = append(c.packages, p), p.Export
	}
	c.importer = importer.ForCompiler(c.files, "gc", func(pkg string) (io.ReadCloser, error) { return os.Open(exports[pkg]) })
	return c
}

// parse reads the named file, or source if that is not nil.
func (c *checker) parse(t *testing.T, name string, source any) *ast.File {
	t.Helper()
	file, err := parser.ParseFile(c.files, name, source, parser.ParseComments)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func (c *checker) check(t *testing.T, files ...*ast.File) (found []breach) {
	t.Helper()
	info := &types.Info{Types: map[ast.Expr]types.TypeAndValue{}, Uses: map[*ast.Ident]types.Object{}}
	if _, err := (&types.Config{Importer: c.importer}).Check("checked", c.files, files, info); err != nil {
		t.Fatal(err)
	}
	for _, file := range files {
		found = append(found, variables(file)...)
		ast.PreorderStack(file, nil, func(n ast.Node, stack []ast.Node) bool {
			if rule := ruleAgainst(n, stack, info); rule != "" {
				found = append(found, breach{n.Pos(), rule})
			}
			return true
		})
	}
	return found
}

func variables(file *ast.File) (found []breach) {
	embeds := func(doc *ast.CommentGroup) bool {
		return doc != nil && slices.ContainsFunc(doc.List, func(c *ast.Comment) bool { return strings.HasPrefix(c.Text, "//go:embed ") })
	}
	for _, decl := range file.Decls {
		if group, ok := decl.(*ast.GenDecl); ok && group.Tok == token.VAR && !embeds(group.Doc) {
			for _, spec := range group.Specs {
				if !embeds(spec.(*ast.ValueSpec).Doc) {
					found = append(found, breach{spec.Pos(), "package-level variable"})
				}
			}
		}
	}
	return found
}

func ruleAgainst(n ast.Node, stack []ast.Node, info *types.Info) string {
	switch n := n.(type) {
	case *ast.ImportSpec:
		if under(strings.Trim(n.Path.Value, "\"`"), "time", "math/rand", "crypto/rand", "sync") {
			return "clock, chance or locks"
		}
	case *ast.GoStmt:
		return "goroutine"
	case *ast.RangeStmt:
		if _, isMap := info.TypeOf(n.X).Underlying().(*types.Map); isMap {
			return "map order"
		}
	case ast.Expr:
		if calls(n, info, "maps.Keys", "maps.Values", "maps.All") && !calls(stack[len(stack)-1], info, "slices.Sorted") {
			return "map order"
		}
		// A constant such as 1e6 is exact, and takes the type of its use.
		if basic, ok := typeOf(n, info).(*types.Basic); ok && basic.Info()&(types.IsFloat|types.IsComplex) != 0 && basic.Info()&types.IsUntyped == 0 {
			return "float"
		}
	}
	return ""
}

func typeOf(e ast.Expr, info *types.Info) types.Type {
	if t := info.TypeOf(e); t != nil {
		return t.Underlying()
	}
	return nil
}

func calls(n ast.Node, info *types.Info, names ...string) bool {
	if call, ok := n.(*ast.CallExpr); ok {
		if selector, ok := call.Fun.(*ast.SelectorExpr); ok {
			f, ok := info.Uses[selector.Sel].(*types.Func)
			return ok && slices.Contains(names, f.FullName())
		}
	}
	return false
}

func TestTheCoreIsDeterministic(t *testing.T) {
	imports(t) // reading the sources keeps go test from reusing an older result
	var patterns []string
	for _, part := range core {
		patterns = append(patterns, part+"/...")
	}
	c, checked := newChecker(t, patterns...), 0
	for _, p := range c.packages {
		if !under(p.ImportPath, core...) {
			continue
		}
		if checked++; len(p.IgnoredGoFiles) > 0 {
			t.Errorf("%s differs between platforms: %v", p.ImportPath, p.IgnoredGoFiles)
		}
		var files []*ast.File
		for _, name := range p.GoFiles {
			files = append(files, c.parse(t, filepath.Join(p.Dir, name), nil))
		}
		for _, b := range c.check(t, files...) {
			t.Errorf("%s: %s", c.files.Position(b.at), b.rule)
		}
	}
	if checked < len(core) {
		t.Errorf("only %d packages were found", checked)
	}
}

func TestEachDeterminismRuleCanFail(t *testing.T) {
	c := newChecker(t, "time", "math/rand/v2", "sync/atomic", "maps", "slices", "embed")
	for source, want := range map[string]string{
		`func f(n int) int { return int(float32(n) * 1.5) }`:       "float",
		`func f() bool { x := 0.5; return x > 1 }`:                 "float",
		`import "math"; func f() int { return int(math.Sqrt(2)) }`: "float",
		`func f(n int64) int64 { return n * 1e6 }`:                 "",
		`import _ "time"`:         "clock, chance or locks",
		`import _ "math/rand/v2"`: "clock, chance or locks",
		`import _ "sync/atomic"`:  "clock, chance or locks",
		`func f() { go f() }`:     "goroutine",
		`type set map[int]bool; func f(s set) { for range s {} }`:                              "map order",
		`import "maps"; func f(m map[int]int) { for range maps.Keys(m) {} }`:                   "map order",
		`import ("maps"; "slices"); func f(m map[int]int) { _ = slices.Sorted(maps.Keys(m)) }`: "",
		`func f(m map[int][]int) { for range m[0] {} }`:                                        "",
		`var count int`: "package-level variable",
		"import _ \"embed\"\n//go:embed a\nvar a string": "",
	} {
		got := ""
		if found := c.check(t, c.parse(t, "case.go", "package p; "+source)); found != nil {
			got = found[0].rule
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", source, got, want)
		}
	}
}
