//go:build unix

package main

import (
	"errors"
	"io/fs"
	"os"
	"syscall"
)

var errOwner = errors.New("saving would change the file's owner or group")

func inheritOwner(out *os.File, old fs.FileInfo) error {
	info, err := out.Stat()
	if err != nil {
		return err
	}
	have, want := info.Sys().(*syscall.Stat_t), old.Sys().(*syscall.Stat_t)
	if have.Uid == want.Uid && have.Gid == want.Gid {
		return nil
	}
	err = out.Chown(int(want.Uid), int(want.Gid))
	if errors.Is(err, fs.ErrPermission) {
		return errOwner
	}
	return err
}
