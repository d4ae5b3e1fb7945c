//go:build browser

package browser

import (
	"os"
	"path/filepath"

	"github.com/chromedp/cdproto/browser"
	"github.com/chromedp/cdproto/input"
)

// Download runs act, which must make the page save a file, and returns the file's path.
func (p *Page) Download(act func()) string {
	p.t.Helper()
	dir := p.t.TempDir()
	call(p, browser.SetDownloadBehavior, browser.SetDownloadBehaviorParams{
		Behavior: browser.SetDownloadBehaviorBehaviorAllow, DownloadPath: dir,
	})
	act()
	var name string
	finished := p.poll(func() bool {
		// Chromium writes under a temporary name, and renames at the end.
		entries, err := os.ReadDir(dir)
		if err != nil || len(entries) != 1 {
			return false
		}
		name = entries[0].Name()
		info, err := entries[0].Info()
		return err == nil && info.Size() > 0 && name[0] != '.' && filepath.Ext(name) != ".crdownload"
	})
	if !finished {
		p.t.Fatal("the page saved no file")
	}
	return filepath.Join(dir, name)
}

// Drop drags files from the computer onto the page.
func (p *Page) Drop(paths ...string) {
	p.t.Helper()
	data := &input.DragData{Items: []*input.DragDataItem{}, Files: paths, DragOperationsMask: 1}
	for _, event := range []input.DispatchDragEventType{"dragEnter", "dragOver", "drop"} {
		call(p, input.DispatchDragEvent, input.DispatchDragEventParams{Type: event, X: 300, Y: 300, Data: data})
	}
}
