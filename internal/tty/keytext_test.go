package tty

import (
	"testing"
	"unsafe"
)

func TestKeyRecordsSpellText(t *testing.T) {
	if size := unsafe.Sizeof(inputRecord{}); size != 20 {
		t.Errorf("a record is %d bytes, and INPUT_RECORD is 20", size)
	}
	const keyShift, keyA, leftCtrl, altGr = 0x10, 0x41, 0x08, 0x09
	for want, records := range map[string][]inputRecord{
		"\x1b[A": {{down: 1, char: 0x1b}, {down: 1, char: '['}, {down: 1, char: 'A'}},
		"A":      {{down: 1, key: keyShift}, {down: 1, key: keyA, char: 'A'}, {key: keyA, char: 'A'}, {key: keyShift}},
		"":       {{down: 1}, {down: 1, modifiers: leftCtrl}, {down: 1, key: 0xff}},
		"aaa":    {{down: 1, key: keyA, char: 'a', repeat: 3}},
		"😀":      {{down: 1, char: 0xd83d}, {char: 0xd83d}, {down: 1, char: 0xde00}, {char: 0xde00}},
		"\ufffd": {{down: 1, char: 0xde00}},
		"é":      {{down: 1, key: keyAlt}, {key: keyAlt, char: 'é'}},
		"\x00":   {{down: 1, key: keyTwo, modifiers: leftCtrl}, {down: 1, key: keyTwo, modifiers: altGr}},
	} {
		var keys keyText
		for _, record := range records {
			keys.add(record) // of no kind, so not a key
			record.kind = keyEvent
			keys.add(record)
		}
		if string(keys.text) != want {
			t.Errorf("spelt %q, want %q", keys.text, want)
		}
	}
}
