package input

// A trie maps byte strings to keys. Node 0 is the root, so as a link 0 means none.
//
// Children are chained rather than indexed: an entry has a hundred or so nodes, people type slowly,
// and a process may hold a thousand tries.
type trie []node

type node struct {
	key            Key // of the string that ends here, or 0
	child, sibling int32
	label          byte
}

func newTrie(capacity int) trie { return make(trie, 1, 1+capacity) }

// step returns the child of a node along b, or 0.
func (t trie) step(at int32, b byte) int32 {
	at = t[at].child
	for at != 0 && t[at].label != b {
		at = t[at].sibling
	}
	return at
}

// add binds s to key, unless s is bound already.
func (t trie) add(s string, key Key) trie {
	var at int32
	for i := range len(s) {
		next := t.step(at, s[i])
		if next == 0 {
			next = int32(len(t))
			t = append(t, node{label: s[i], sibling: t[at].child})
			t[at].child = next
		}
		at = next
	}
	if t[at].key == 0 {
		t[at].key = key
	}
	return t
}

// match returns the longest bound string that starts p, if any, and whether more bytes could make
// a longer one.
func (t trie) match(p []byte) (key Key, size int, open bool) {
	var at int32
	for i, b := range p {
		if at = t.step(at, b); at == 0 {
			return key, size, false
		}
		if t[at].key != 0 {
			key, size = t[at].key, i+1
		}
	}
	return key, size, t[at].child != 0
}

// lookup returns the key bound to exactly p, or otherwise.
func (t trie) lookup(p []byte, otherwise Key) Key {
	if key, size, _ := t.match(p); size == len(p) {
		return key
	}
	return otherwise
}
