package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

var (
	errChanged    = errors.New("another program has changed the file")
	errNotRegular = errors.New("not a regular file")
)

// A file is the text on disk, as it was when last read or written.
type file struct {
	path    string
	content string
	charset charset
}

// load reads a file. One that does not exist is empty, and the first save creates it.
func load(path string) (*file, error) {
	content, err := read(path)
	if err != nil {
		return nil, err
	}
	if strings.HasPrefix(content, "\xFF\xFE") || strings.HasPrefix(content, "\xFE\xFF") {
		return nil, fmt.Errorf("%s is UTF-16, which typing would corrupt; convert it with iconv -f UTF-16 -t UTF-8", path)
	}
	return &file{path, content, charsetOf(content)}, nil
}

func read(path string) (string, error) {
	info, err := os.Stat(path)
	if errors.Is(err, fs.ErrNotExist) {
		return "", nil
	}
	if err == nil && !info.Mode().IsRegular() {
		return "", fmt.Errorf("%s: %w", path, errNotRegular)
	}
	content, err := os.ReadFile(path)
	return string(content), err
}

func (f *file) name() string { return filepath.Base(f.path) }

// save is overwrite, unless that would destroy another program's work.
func (f *file) save(text string) error {
	current, err := read(f.path)
	if err != nil {
		return err
	}
	if current != f.content {
		return errChanged
	}
	return f.overwrite(text)
}

func (f *file) overwrite(text string) error {
	content := f.charset.encode(text)
	if err := replaceFile(f.path, content); err != nil {
		return err
	}
	f.content = content
	return nil
}

// rescue writes text to a new private file, beside the original if it can, and returns the path.
func (f *file) rescue(text string) (string, error) {
	content := f.charset.encode(text)
	path, err := writeNew(filepath.Dir(f.path), f.name()+".rescued-*", content)
	if err != nil {
		path, err = writeNew(os.TempDir(), "edit.rescued-*", content)
	}
	if err != nil {
		return "", fmt.Errorf("cannot keep a copy of the changes: %w", err)
	}
	return path, nil
}

func writeNew(dir, pattern, content string) (string, error) {
	out, err := os.CreateTemp(dir, pattern)
	if err != nil {
		return "", err
	}
	if err := errors.Join(writeToDisk(out, content), out.Close()); err != nil {
		return "", errors.Join(err, os.Remove(out.Name()))
	}
	return out.Name(), nil
}
