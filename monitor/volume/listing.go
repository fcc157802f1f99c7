package volume

import (
	"slices"
	"sync"
	"time"
)

// A guest's file name can match many host names, so finding a file means listing
// its directory. To keep that from taking quadratic time, the listing of a large
// directory is cached. Our own writes update the cache. Changes by other programs
// are seen when it expires, which is after a fixed multiple of the time that it took to make.
const (
	largeDirectory = 200
	listingLife    = 20
)

// A listing is the entries of a directory, indexed by the names that a guest uses.
type listing struct {
	names   []string
	byShort map[Name][]string
	expires time.Time
}

func (l *listing) add(host string) {
	short := shortNames(host)
	if len(short) > 0 && slices.Contains(l.byShort[short[0]], host) {
		return
	}
	l.names = append(l.names, host)
	for _, n := range short {
		l.byShort[n] = append(l.byShort[n], host)
	}
}

// listings is the cache that a folder shares with its areas. The key is the path within the root.
type listings struct {
	sync.Mutex
	byPath map[string]*listing
}

// withListing calls use with the folder's entries. Some of them may have been deleted since.
func (f *Folder) withListing(use func(*listing)) error {
	f.cache.Lock()
	defer f.cache.Unlock()
	start := time.Now()
	if l := f.cache.byPath[f.path]; l != nil && start.Before(l.expires) {
		use(l)
		return nil
	}
	dir, err := f.root.Open(f.path)
	if err != nil {
		return err
	}
	defer dir.Close()
	names, err := dir.Readdirnames(0)
	l := &listing{byShort: map[Name][]string{}}
	for _, host := range names {
		l.add(host)
	}
	if err == nil && len(names) >= largeDirectory {
		l.expires = time.Now().Add(listingLife * time.Since(start))
		f.cache.byPath[f.path] = l
	}
	use(l)
	return err
}

// noteWritten adds a file to the cached listing, if there is one.
func (f *Folder) noteWritten(host string) {
	f.cache.Lock()
	defer f.cache.Unlock()
	if l := f.cache.byPath[f.path]; l != nil {
		l.add(host)
	}
}

// filesNamed returns the regular files that a guest's name matches, in order.
func (f *Folder) filesNamed(n Name) ([]string, error) {
	var names []string
	err := f.withListing(func(l *listing) { names = slices.Sorted(slices.Values(l.byShort[n])) })
	return f.ofKind(0, names), err
}
