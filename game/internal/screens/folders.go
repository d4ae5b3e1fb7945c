package screens

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"

	"vialibera/game/internal/gfx"
	"vialibera/game/internal/platform"
	"vialibera/game/internal/ui"
	packs "vialibera/internal/course"
	"vialibera/lessons"
)

// A folderBrowser is the desktop's file picker.
type folderBrowser struct {
	usual          []string
	dir            string
	folders, files []string
	err            error
}

func (a *App) openFolders() {
	b := &a.browser
	if b.usual = a.options.Folders(); b.dir == "" && len(b.usual) > 0 {
		b.dir = b.usual[0]
	}
	a.browse(b.dir)
}

func (a *App) browse(dir string) {
	entries, err := os.ReadDir(dir)
	b := folderBrowser{usual: a.browser.usual, dir: dir, err: err}
	for _, e := range entries {
		info, err := os.Stat(filepath.Join(dir, e.Name())) // follows a link
		switch name := e.Name(); {
		case err != nil || packs.Hidden(name):
		case info.IsDir():
			b.folders = append(b.folders, name)
		case info.Mode().IsRegular() && (packs.Offered(name) || isRecord(name)):
			b.files = append(b.files, name)
		}
	}
	slices.SortFunc(b.folders, packs.Compare)
	slices.SortFunc(b.files, packs.Compare)
	a.browser = b
	a.show(browsing)
}

// readWithLine reads a file and, if it is a lesson on a line of its own, that line's file.
func readWithLine(dir, name string) []platform.File {
	read := func(path string) []platform.File {
		return platform.ReadTree(os.DirFS(filepath.Dir(path)), filepath.Base(path), packs.MaxBytes, func(_ string, folder bool) bool { return !folder })
	}
	files := read(filepath.Join(dir, name))
	if len(files) == 1 && packs.IsYAML(name) {
		lessons.Load(name, files[0].Data, func(line string) (string, []byte, error) {
			if found := read(filepath.Join(dir, line)); packs.IsYAML(line) && len(found) == 1 && found[0].Err == nil {
				files = append(files, found[0])
			}
			return line, nil, fs.ErrNotExist // only its name was wanted
		})
	}
	return files
}

func (a *App) folderScreen() {
	b := &a.browser
	page := a.page(a.T("open.button"), 1040)
	side := page.CutLeft(220)
	page.CutLeft(16)
	a.Caption(&side, a.T("open.folders"))
	a.Scroll("usual", side, func(column *gfx.Rect) {
		for i, dir := range b.usual {
			name := filepath.Base(dir)
			if filepath.Dir(dir) == dir {
				name = dir
			}
			if a.listItem(column.CutTop(ui.Target), "usual:"+strconv.Itoa(i+1), name, "", folderIcon, dir == b.dir) {
				a.next = func() { a.browse(dir) }
			}
		}
	})
	r := a.Card(page, 16)
	head := r.CutTop(ui.Target)
	r.CutTop(ui.Gap)
	above := filepath.Dir(b.dir)
	if a.Button(head.CutLeft(ui.Target), ui.Button{ID: "up", Label: "↑", Tip: a.T("open.up"), Disabled: above == b.dir}) {
		a.next = func() { a.browse(above) }
	}
	if a.rightButton(&head, ui.Button{ID: "open-folder", Label: a.T("open.folder"), Tip: a.T("open.folder.tip"), Disabled: !slices.ContainsFunc(b.files, packs.Offered)}) {
		a.next = func() { a.Receive(ReadFolder(b.dir)...) }
	}
	head = head.Pad(12, 0)
	a.Add(ui.Control{ID: "folder", Label: b.dir, Rect: head, Passive: true})
	a.Clipped(head, func() { // the end of a long path tells most
		a.Text(b.dir, gfx.XY(head.X+min(0, head.W-a.Width(b.dir, ui.Body)), head.Centre().Y), ui.Body, gfx.Start, ui.Muted)
	})
	a.Scroll("folder", r, a.folderList)
}

func (a *App) folderList(column *gfx.Rect) {
	b := &a.browser
	for _, name := range b.files {
		kind := "open.kind.lesson"
		if isRecord(name) {
			kind = "open.kind.record"
		} else if !packs.IsYAML(name) {
			kind = "open.kind.course"
		}
		if a.listItem(a.ruledRow(column), "file:"+name, name, a.T(kind), sheetIcon, false) {
			a.next = func() { a.Receive(readWithLine(b.dir, name)...) }
		}
	}
	for _, name := range b.folders {
		if a.listItem(a.ruledRow(column), "folder:"+name, name, "", folderIcon, false) {
			a.next = func() { a.browse(filepath.Join(b.dir, name)) }
		}
	}
	column.CutTop(ui.Gap)
	if b.err != nil {
		a.Paragraph(column, a.Problem(unread(b.dir, b.err)), ui.Body, ui.Ink)
	} else if len(b.files) == 0 {
		a.Paragraph(column, a.T("open.nothing-here"), ui.Body, ui.Muted)
	}
}
