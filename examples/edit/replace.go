package main

import (
	"cmp"
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

const maxLinks = 40

var (
	errReadOnly = errors.New("the file is read-only")
	errLinkLoop = errors.New("too many symbolic links")
)

// replaceFile writes a new file and renames it over the old, so that a full disk or
// a crash leaves either text whole.
func replaceFile(path, content string) error {
	path, err := followLinks(path)
	if err != nil {
		return err
	}
	old, err := statWritable(path)
	if err != nil {
		return err
	}
	mode := fs.FileMode(0o666) // less the umask
	if old != nil {
		mode = 0o600 // private until it has the old file's owner
	}
	dir, _ := filepath.Split(path)
	temp, err := os.OpenFile(dir+".edit-"+rand.Text(), os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	defer os.Remove(temp.Name()) // finds nothing after the rename
	if err := cmp.Or(writeToDisk(temp, content), inherit(temp, old), temp.Close()); err != nil {
		return err
	}
	return os.Rename(temp.Name(), path)
}

// followLinks differs from filepath.EvalSymlinks in that the last target need not exist.
func followLinks(path string) (string, error) {
	for range maxLinks {
		if info, err := os.Lstat(path); err != nil || info.Mode()&fs.ModeSymlink == 0 {
			return path, nil
		}
		target, err := os.Readlink(path)
		if err != nil {
			return "", err
		}
		if !filepath.IsAbs(target) {
			dir, _ := filepath.Split(path)
			target = dir + target // Join would fold "..", wrongly if dir is itself a link
		}
		path = target
	}
	return "", errLinkLoop
}

// statWritable returns nil for a new file. It checks the permission that a rename would ignore.
func statWritable(path string) (fs.FileInfo, error) {
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, nil
	case err != nil:
		return nil, err
	case !info.Mode().IsRegular():
		return nil, errNotRegular
	case info.Mode().Perm()&0o222 == 0:
		return nil, errReadOnly
	}
	probe, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return nil, err
	}
	return info, probe.Close()
}

func writeToDisk(out *os.File, content string) error {
	if _, err := out.WriteString(content); err != nil {
		return err
	}
	return out.Sync()
}

// inherit sets the owner before the mode, because a change of owner clears setuid.
func inherit(out *os.File, old fs.FileInfo) error {
	if old == nil {
		return nil
	}
	if err := inheritOwner(out, old); err != nil {
		return err
	}
	return out.Chmod(old.Mode())
}
