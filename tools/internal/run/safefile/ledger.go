package safefile

import (
	"bytes"
	"crypto/sha256"
	"encoding/hex"
	"os"
	"path/filepath"
)

// A Ledger is a folder that remembers the files that we have written, as hashes
// of their names and bytes. It has 256 pages, and each keeps its latest entries.
// To lose an entry, or the whole ledger, costs only a needless copy.
type Ledger string

const entriesOnPage = 100

// UserLedger returns the one in the user's cache, or "", which remembers nothing.
func UserLedger() Ledger {
	cache, err := os.UserCacheDir()
	if err != nil {
		return ""
	}
	return Ledger(filepath.Join(cache, "pdp10", "written"))
}

// look returns a file's page, what is on that, and the entry that the file has or would have.
func (l Ledger) look(path string, data []byte) (page string, entries, entry []byte) {
	name := sha256.Sum256([]byte(absolute(path)))
	sum := sha256.Sum256(append(name[:], data...))
	page = filepath.Join(string(l), hex.EncodeToString(name[:1]))
	if l != "" {
		entries, _ = os.ReadFile(page)
	}
	return page, entries, append(hex.AppendEncode(nil, sum[:16]), '\n')
}

func (l Ledger) has(path string, data []byte) bool {
	_, entries, entry := l.look(path, data)
	return bytes.Contains(entries, entry)
}

func (l Ledger) note(path string, data []byte) {
	page, entries, entry := l.look(path, data)
	if l != "" && !bytes.Contains(entries, entry) && os.MkdirAll(string(l), 0o700) == nil {
		entries = append(entries, entry...)
		os.WriteFile(page, entries[max(0, len(entries)-entriesOnPage*len(entry)):], 0o600)
	}
}
