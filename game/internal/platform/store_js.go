package platform

import (
	"fmt"
	"syscall/js"
)

const keyPrefix = "vialibera/"

// NewStore returns the browser's localStorage, with keys under "vialibera/".
func NewStore() Store { return localStore{} }

type localStore struct{}

func (s localStore) Load(key string) ([]byte, error) {
	value, err := s.call("getItem", keyPrefix+key)
	if err != nil || value.Type() != js.TypeString {
		return nil, err
	}
	return []byte(value.String()), nil
}

func (s localStore) Save(key string, data []byte) error {
	_, err := s.call("setItem", keyPrefix+key, string(data))
	return err
}

func (s localStore) Delete(key string) error {
	_, err := s.call("removeItem", keyPrefix+key)
	return err
}

func (localStore) call(method string, args ...any) (result js.Value, err error) {
	err = try(func() {
		// Merely reading the property throws when storage is blocked, and Go can
		// only catch what is thrown inside a call.
		storage := js.Global().Get("Reflect").Call("get", js.Global(), "localStorage")
		result = storage.Call(method, args...)
	})
	if err != nil {
		return js.Undefined(), fmt.Errorf("localStorage: %w", err)
	}
	return result, nil
}

// try runs f and returns as an error what JavaScript threw meanwhile.
func try(f func()) (err error) {
	defer func() {
		if thrown := recover(); thrown != nil {
			err = fmt.Errorf("%v", thrown)
		}
	}()
	f()
	return nil
}
