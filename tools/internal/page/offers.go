package page

import (
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"regexp"
	"slices"
	"sync"

	"pdp10/monitor/volume"
)

// offers is a second volume of the terminal's DSK:, which can only be read. It has the editor's program if that is not
// stored, and it gives a name of six letters to a stored file whose own name would lead the monitor to another file.
type offers struct {
	volume.ReadOnly
	disk volume.Volume

	mu       sync.Mutex
	aliases  map[string]string // the stored file for each name
	unstored volume.Memory
}

func (o *offers) Names(wanted func(string) bool) ([]string, error) {
	stored, err := o.disk.Names(volume.Every)
	o.mu.Lock()
	defer o.mu.Unlock()
	maps.DeleteFunc(o.aliases, func(_, file string) bool { return err == nil && !slices.Contains(stored, file) })
	names := slices.AppendSeq(slices.Collect(maps.Keys(o.aliases)), maps.Keys(o.unstored))
	slices.Sort(names)
	return slices.DeleteFunc(names, func(name string) bool { return !wanted(name) }), err
}

func (o *offers) Read(name string) ([]byte, error) {
	o.mu.Lock()
	data, err := o.unstored.Read(name)
	file, isAlias := o.aliases[name]
	o.mu.Unlock()
	if isAlias {
		return o.disk.Read(file)
	}
	return data, err
}

// offer answers with a name that the terminal's job can use for a file. If r.On is set, the file is stored. If not, it is r.Text.
func (m *Machine) offer(c *console, r Request) {
	done := Event{"kind": "done", "id": r.ID}
	name, err := c.offers.add(r.Name, r.On, r.Text)
	if err != nil {
		done["error"] = r.Name + ": " + err.Error()
	}
	done["result"] = name.String()
	m.Send(done)
}

// untypable matches what LISP's reader or the monitor's would not take as part of a name.
var untypable = regexp.MustCompile(`^[^A-Z]+|[^A-Z0-9]`)

func (o *offers) add(file string, stored bool, text string) (volume.Name, error) {
	const longest = 6
	short, _ := volume.Shorten(file)
	plain := volume.Name{Base: untypable.ReplaceAllString(short.Base, ""), Ext: untypable.ReplaceAllString(short.Ext, "")}
	if plain.Base == "" {
		plain.Base = "FILE"
	}
	for n, name := 1, plain; ; n++ {
		found, err := volume.Find(o.disk, name)
		switch {
		case stored && found == file:
			return name, nil
		case errors.Is(err, fs.ErrNotExist) && o.take(name.Host(), file, stored, text):
			return name, nil
		case n == 1000:
			return name, err
		}
		number := fmt.Sprint(n)
		name.Base = plain.Base[:min(len(plain.Base), longest-len(number))] + number
	}
}

// take gives a name to a file, unless another file has that name.
func (o *offers) take(name, file string, stored bool, text string) bool {
	o.mu.Lock()
	defer o.mu.Unlock()
	if other, taken := o.aliases[name]; taken {
		return stored && other == file
	}
	if stored {
		o.aliases[name] = file
		delete(o.unstored, name)
	} else {
		o.unstored = volume.Memory{name: []byte(text)}
	}
	return true
}
