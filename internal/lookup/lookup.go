// Package lookup lets screen search for an entry in two rounds, without a name in terminfo's API for it.
package lookup

// WithoutTermcap is terminfo.Load, but it reads no termcap. Package terminfo sets it, and the entry
// is a *terminfo.Entry.
var WithoutTermcap func(name string) (entry any, err error)
