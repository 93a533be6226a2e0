// Package terminfo finds, reads, writes and uses descriptions of terminals, as in terminfo(5).
//
// [Load] returns an [Entry] from the system's database, or else from the entries built into this
// package, so common terminals work on a machine that has none. [Decode] and [Entry.Encode] convert
// from and to the compiled formats; [Parse] and [Entry.Source] from and to source. Load and
// Parse also read termcap.
//
// An Entry is immutable and can be shared. What belongs to one terminal, its line speed and its
// static variables, is kept by a [Terminal], which expands and pads capabilities into an [Output].
package terminfo
