//go:build !js

package platform

import (
	"os"
	"path/filepath"
	"testing"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func wantFile(t *testing.T, path, want string) {
	t.Helper()
	if got, err := os.ReadFile(path); err != nil || string(got) != want {
		t.Errorf("%s holds %q, %v; want %q", path, got, err, want)
	}
}

func TestStoresKeepReplaceAndDelete(t *testing.T) {
	t.Setenv("VIALIBERA_DATA", filepath.Join(t.TempDir(), "not", "yet"))
	for name, store := range map[string]Store{"files": NewStore(), "memory": NewMemoryStore()} {
		t.Run(name, func(t *testing.T) {
			wantAbsent := func() {
				t.Helper()
				if got, err := store.Load("progress"); got != nil || err != nil {
					t.Errorf("Load = %q, %v; want nil, nil", got, err)
				}
			}
			wantAbsent()
			must(t, store.Delete("progress"))
			must(t, store.Save("progress", []byte("a longer first value")))
			data := []byte("velocità")
			must(t, store.Save("progress", data))
			must(t, store.Save("settings", []byte("other")))
			clear(data)
			if got, err := store.Load("progress"); string(got) != "velocità" || err != nil {
				t.Errorf("Load = %q, %v", got, err)
			}
			must(t, store.Delete("progress"))
			wantAbsent()
		})
	}
}

func TestFileStoreWritesOneFileAKeyInsideItsFolder(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "data")
	t.Setenv("VIALIBERA_DATA", dir)
	must(t, NewStore().Save("settings", []byte("{}")))
	must(t, NewStore().Save("../run:1", []byte("[]")))
	wantFile(t, filepath.Join(dir, "settings.json"), "{}")
	if entries, err := os.ReadDir(dir); err != nil || len(entries) != 2 {
		t.Errorf("the folder holds %v, %v; want two files", entries, err)
	}
}

func TestFileStoreReportsWhatItCannotUse(t *testing.T) {
	dir := t.TempDir()
	t.Setenv("VIALIBERA_DATA", dir)
	must(t, os.Mkdir(filepath.Join(dir, "progress.json"), 0o700))
	if _, err := NewStore().Load("progress"); err == nil {
		t.Error("an unreadable value was taken for an absent one")
	}
	if NewStore().Save("progress", []byte("{}")) == nil {
		t.Error("Save reported no error")
	}
	if entries, _ := os.ReadDir(dir); len(entries) != 1 {
		t.Errorf("the failed Save left %v", entries)
	}
}

func TestSaveFileNeverOverwrites(t *testing.T) {
	home := t.TempDir()
	t.Setenv("HOME", home)
	t.Setenv("USERPROFILE", home)
	save := func(name, data string, want ...string) {
		t.Helper()
		where, err := SaveFile(name, []byte(data))
		if path := filepath.Join(home, filepath.Join(want...)); where != path || err != nil {
			t.Fatalf("SaveFile(%q) = %q, %v; want %q", name, where, err, path)
		}
		wantFile(t, where, data)
	}
	save("run.json", "first", "run.json")
	save("run.json", "second", "run-2.json")
	save("run.json", "third", "run-3.json")
	wantFile(t, filepath.Join(home, "run.json"), "first")
	must(t, os.Mkdir(filepath.Join(home, "Downloads"), 0o700))
	save("../08:00.json", "fourth", "Downloads", "..-08-00.json")
}
