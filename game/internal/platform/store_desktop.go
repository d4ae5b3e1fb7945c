//go:build !js

package platform

import (
	"errors"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"
)

// NewStore returns a Store with one file, KEY.json, for each key. The files are
// in $VIALIBERA_DATA, or else in "vialibera" in the user's configuration folder.
func NewStore() Store {
	if dir := os.Getenv("VIALIBERA_DATA"); dir != "" {
		return fileStore{dir: dir}
	}
	config, err := os.UserConfigDir()
	return fileStore{dir: filepath.Join(config, "vialibera"), err: err}
}

type fileStore struct {
	dir string
	err error // why there is no folder to use
}

// path escapes the key, so that no key names a file outside the folder.
func (s fileStore) path(key string) string {
	return filepath.Join(s.dir, url.QueryEscape(key)+".json")
}

func (s fileStore) Load(key string) ([]byte, error) {
	if s.err != nil {
		return nil, s.err
	}
	data, err := os.ReadFile(s.path(key))
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	return data, err
}

// Save writes beside the file and then renames, so that a power cut leaves the
// old value or the new one, never a part.
func (s fileStore) Save(key string, data []byte) error {
	if s.err != nil {
		return s.err
	}
	if err := os.MkdirAll(s.dir, 0o700); err != nil {
		return err
	}
	draft, err := os.CreateTemp(s.dir, ".saving-*")
	if err != nil {
		return err
	}
	if err := fill(draft, data); err != nil {
		return err
	}
	if err := os.Rename(draft.Name(), s.path(key)); err != nil {
		return errors.Join(err, os.Remove(draft.Name()))
	}
	return nil
}

func (s fileStore) Delete(key string) error {
	if s.err != nil {
		return s.err
	}
	if err := os.Remove(s.path(key)); !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}

// fill writes data to a new file and closes it. On failure the file is removed.
func fill(file *os.File, data []byte) error {
	_, err := file.Write(data)
	if err = errors.Join(err, file.Sync(), file.Close()); err != nil {
		return errors.Join(err, os.Remove(file.Name()))
	}
	return nil
}
