//go:build browser

package web_test

import (
	"compress/gzip"
	"net/http"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"

	"vialibera/web/internal/browser"
)

// tamperedSite serves the web build, except that send answers for the program.
func tamperedSite(t *testing.T, send func(w http.ResponseWriter, r *http.Request, wasm []byte)) http.Handler {
	t.Helper()
	site := browser.Site(t)
	wasm, err := os.ReadFile(filepath.Join(site, "vialibera.wasm"))
	if err != nil {
		t.Fatal(err)
	}
	mux := http.NewServeMux()
	mux.Handle("/", http.FileServer(http.Dir(site)))
	mux.HandleFunc("/vialibera.wasm", func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Type", "application/wasm")
		send(w, r, wasm)
	})
	return mux
}

// wantExplanation checks that the loader stops with these words and offers to try again.
func wantExplanation(t *testing.T, p *browser.Page, words string) {
	t.Helper()
	state := p.WaitLoader()
	if text := p.Text(); !strings.Contains(text, words) || strings.Contains(text, "Riprova") == strings.Contains(text, "Try again") {
		t.Fatalf("in state %q the page says %q; want %q and a button, in one language", state, text, words)
	}
}

func TestLoaderShowsTrueProgressOfACompressedDownload(t *testing.T) {
	carryOn := make(chan struct{})
	site := tamperedSite(t, func(w http.ResponseWriter, r *http.Request, wasm []byte) {
		w.Header().Set("Content-Encoding", "gzip")
		packed, _ := gzip.NewWriterLevel(w, gzip.BestSpeed)
		part := len(wasm) * 405 / 1000
		_, _ = packed.Write(wasm[:part])
		_ = packed.Flush()
		_ = http.NewResponseController(w).Flush()
		select {
		case <-carryOn:
		case <-r.Context().Done():
		}
		_, _ = packed.Write(wasm[part:])
		_ = packed.Close()
	})
	p := browser.Visit(t, browser.Options{Handler: site, Width: 800, Height: 600})
	p.WaitFor(`document.querySelector("progress").value === 40`)
	if text := p.Text(); !strings.Contains(text, "40%") || !strings.Contains(text, "A training aid") {
		t.Errorf("while downloading the page says %q", text)
	}
	close(carryOn)
	p.WaitReady()
	if strings.Contains(p.Text(), "A training aid") {
		t.Error("the loader still covers the game")
	}
}

func TestLoaderCopesWithTheWrongContentType(t *testing.T) {
	site := tamperedSite(t, func(w http.ResponseWriter, _ *http.Request, wasm []byte) {
		w.Header().Set("Content-Type", "application/octet-stream")
		_, _ = w.Write(wasm)
	})
	if p := browser.Open(t, browser.Options{Handler: site, Width: 800, Height: 600}); p.View().Screen == "" {
		t.Error("the game shows no screen")
	}
}

func TestLoaderExplainsAnUnfitBrowser(t *testing.T) {
	for words, options := range map[string]browser.Options{
		"WebGL 2 graphics are not available": {Flags: []string{"disable-3d-apis"}},
		"WebAssembly is not available":       {Script: "delete globalThis.WebAssembly"},
		"A web server is needed":             {URL: "file://" + filepath.ToSlash(browser.Site(t)) + "/index.html"},
	} {
		t.Run(words, func(t *testing.T) { wantExplanation(t, browser.Visit(t, options), words) })
	}
}

func TestLoaderExplainsAFailedDownload(t *testing.T) {
	for name, send := range map[string]func(http.ResponseWriter, *http.Request, []byte){
		"missing": func(w http.ResponseWriter, r *http.Request, _ []byte) { http.NotFound(w, r) },
		"short":   func(w http.ResponseWriter, _ *http.Request, wasm []byte) { _, _ = w.Write(wasm[:100_000]) },
		"cut off": func(w http.ResponseWriter, _ *http.Request, wasm []byte) {
			w.Header().Set("Content-Length", strconv.Itoa(len(wasm)))
			_, _ = w.Write(wasm[:100_000])
		},
	} {
		t.Run(name, func(t *testing.T) {
			wantExplanation(t, browser.Visit(t, browser.Options{Handler: tamperedSite(t, send)}), "The download failed")
		})
	}
}

func TestLoaderTriesAgainOnRequest(t *testing.T) {
	var repaired atomic.Bool
	site := tamperedSite(t, func(w http.ResponseWriter, _ *http.Request, wasm []byte) {
		if !repaired.Load() {
			wasm = wasm[:100_000]
		}
		w.Header().Set("Cache-Control", "max-age=3600") // the broken copy must not be used again
		_, _ = w.Write(wasm)
	})
	p := browser.Visit(t, browser.Options{Handler: site, Width: 800, Height: 600})
	wantExplanation(t, p, "The download failed")
	repaired.Store(true)
	p.Retry()
	p.WaitReady()
}

func TestLoaderChoosesItsLanguage(t *testing.T) {
	const italian, english = "La grafica WebGL 2", "WebGL 2 graphics"
	store := func(settings string) string { return "localStorage.setItem('vialibera/settings', '" + settings + "')" }
	for name, c := range map[string]struct {
		options browser.Options
		want    string
	}{
		"browser":               {browser.Options{Language: "it-CH", Query: "lang=de", Script: store("{broken")}, italian},
		"settings over browser": {browser.Options{Language: "it-IT", Script: store(`{"lang":"en"}`)}, english},
		"address over settings": {browser.Options{Query: "lang=it", Script: store(`{"lang":"en"}`)}, italian},
	} {
		t.Run(name, func(t *testing.T) {
			c.options.Flags = []string{"disable-3d-apis"}
			wantExplanation(t, browser.Visit(t, c.options), c.want)
		})
	}
}
