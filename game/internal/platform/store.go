package platform

import "sync"

// Store keeps small texts between runs. Its methods report a blocked or full
// medium as an error, and a failed Save leaves the earlier value in place.
type Store interface {
	// Load returns the value of key, or nil and no error if there is none.
	Load(key string) ([]byte, error)
	// Save replaces the value of key with data, which must be UTF-8 text.
	Save(key string, data []byte) error
	// Delete removes key. Removing an absent key is not an error.
	Delete(key string) error
}

// NewMemoryStore returns a Store that lasts as long as the program.
func NewMemoryStore() Store {
	return &memoryStore{values: map[string]string{}}
}

type memoryStore struct {
	mu     sync.Mutex
	values map[string]string
}

func (s *memoryStore) Load(key string) ([]byte, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	value, ok := s.values[key]
	if !ok {
		return nil, nil
	}
	return []byte(value), nil
}

func (s *memoryStore) Save(key string, data []byte) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.values[key] = string(data)
	return nil
}

func (s *memoryStore) Delete(key string) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	delete(s.values, key)
	return nil
}
