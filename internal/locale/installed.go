package locale

// This file finds the codeset of a locale in glibc's compiled files, where setlocale would find it.

import (
	"bytes"
	"encoding/binary"
	"io"
	"os"
	"path/filepath"
	"strings"
)

const systemDir = "/usr/lib/locale"

// A locale's LC_CTYPE data are 32-bit words: a magic number, a count, and the offset of each item.
const (
	ctypeMagic  = 0x20090720
	codesetWord = 2 + 14 // the codeset is item 14
)

// An archive starts with words too. Each slot of its table of names has three: a hash, the offset of a
// name, and the offset of a record. The second word of the record is the offset of the LC_CTYPE data.
const (
	archiveMagic    = 0xde020109
	slotsAtWord     = 2
	slotCountWord   = 4
	wordsPerSlot    = 3
	maxArchiveSlots = 1 << 16 // an archive of every locale has about a thousand
)

const (
	wordSize = 4
	maxName  = 255 // glibc's own limit
)

// installedCodeset returns the codeset of the named locale, or "" if it is not installed.
// locpath is a list of directories to search first; as in glibc, it rules out the archive.
func installedCodeset(name, locpath, dir string) string {
	if len(name) > maxName || strings.ContainsAny(name, `/\.`) { // a remote user may have chosen it
		return ""
	}
	if locpath == "" {
		if codeset := readFrom(filepath.Join(dir, "locale-archive"), func(f compiled) string { return f.archived(name) }); codeset != "" {
			return codeset
		}
	}
	plain, _, _ := strings.Cut(name, "@")
	for _, name := range []string{name, plain} {
		for _, dir := range append(filepath.SplitList(locpath), dir) {
			if codeset := readFrom(filepath.Join(dir, name, "LC_CTYPE"), func(f compiled) string { return f.codeset(0) }); codeset != "" {
				return codeset
			}
		}
	}
	return ""
}

func readFrom(path string, read func(compiled) string) string {
	f, err := os.Open(path)
	if err != nil {
		return ""
	}
	defer f.Close()
	return read(compiled{f})
}

// A compiled file reads as zeros where it cannot be read, which no magic number or name matches.
type compiled struct{ io.ReaderAt }

func (f compiled) bytes(offset int64, n int) []byte {
	b := make([]byte, n)
	_, _ = f.ReadAt(b, offset)
	return b
}

// word returns word n of those that start at an offset.
func (f compiled) word(offset, n int64) int64 {
	return int64(binary.NativeEndian.Uint32(f.bytes(offset+n*wordSize, wordSize)))
}

func (f compiled) text(offset int64) string {
	text, _, _ := bytes.Cut(f.bytes(offset, maxName+1), []byte{0})
	return string(text)
}

// codeset reads the LC_CTYPE data at an offset.
func (f compiled) codeset(offset int64) string {
	if f.word(offset, 0) != ctypeMagic {
		return ""
	}
	return f.text(offset + f.word(offset, codesetWord))
}

// archived returns the codeset of a locale in an archive.
func (f compiled) archived(name string) string {
	if f.word(0, 0) != archiveMagic {
		return ""
	}
	count := min(f.word(0, slotCountWord), maxArchiveSlots)
	slots := compiled{bytes.NewReader(f.bytes(f.word(0, slotsAtWord), int(count)*wordsPerSlot*wordSize))}
	for i := range count {
		slot := i * wordsPerSlot * wordSize
		if record := slots.word(slot, 2); record != 0 && f.text(slots.word(slot, 1)) == name {
			return f.codeset(f.word(record, 1))
		}
	}
	return ""
}
