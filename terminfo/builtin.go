package terminfo

import (
	_ "embed"
	"fmt"
	"strings"
	"sync"
)

//go:embed builtin.ti
var builtinSource string

// The resolver keeps what it has built, so a server's terminals share their entries.
var (
	sharedBuiltins = sync.OnceValue(builtinResolver)
	builtinsLock   sync.Mutex
)

// builtin returns nil if there is no such entry. It reads the fields of only that entry and its parts.
func builtin(name string) (*Entry, error) {
	r := sharedBuiltins()
	builtinsLock.Lock()
	defer builtinsLock.Unlock()
	i, ok := r.index[name]
	if isPart := strings.HasPrefix(name, "+"); isPart || !ok {
		return nil, nil
	}
	return r.resolve(i)
}

// builtinResolver never consults the database, so that a built-in entry is the same everywhere.
func builtinResolver() *resolver {
	source := strings.ReplaceAll(builtinSource, "\r", "") // git may check it out with CR LF
	return newResolver(source, func(name string) (*Entry, error) {
		return nil, fmt.Errorf("built-in entry %q %w", name, ErrNotFound)
	})
}
