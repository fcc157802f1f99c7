package originals

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"

	"pdp10/monitor/packing"
	"pdp10/monitor/tymshare"
	"pdp10/monitor/volume"
)

// An Installer gets the files from a folder or a server.
type Installer struct {
	// From is an address, or a folder. Either has the files, or a folder sys with them.
	From string
	// Patience is how long a server may send nothing.
	Patience time.Duration
	// Progress, if set, is told how many bytes of the total have come, and of which file.
	Progress func(name string, done, total int)

	done, total int
}

// Install gets and checks every file, and only then stores them.
func (in *Installer) Install(ctx context.Context, s Store) error {
	in.done, in.total = 0, 0
	for _, f := range slices.Concat(s.Files, s.Optional) {
		in.total += f.Size
	}
	whole := map[string][]byte{}
	for _, f := range s.Files {
		data, err := in.get(ctx, f)
		if err == nil {
			whole[f.Name], err = f.restore(data)
		}
		if err != nil {
			return fmt.Errorf("%s, from %s: %w\nnothing was installed; --from takes a folder of the files, a clone or another address", f.Name, in.From, err)
		}
	}
	for _, f := range s.Optional {
		data, err := in.get(ctx, f)
		if err == nil {
			data, err = f.restore(data)
		}
		if err == nil {
			whole[f.Name] = data
		} else if ctx.Err() != nil {
			return err
		}
	}
	return s.put(whole)
}

// restore checks a file, as it is distributed or already whole, and returns it whole.
func (f File) restore(data []byte) ([]byte, error) {
	if f.Restored != "" && sum(data) == f.Distributed {
		words, _ := packing.FiveByte.Unpack(data)
		words, _ = tymshare.Restore(words)
		data = packing.FiveByte.Pack(words)
	}
	switch {
	case f.isWhole(data):
		return data, nil
	case len(data) < f.Size:
		return nil, fmt.Errorf("it is cut short, or another file: it has %d bytes, not %d", len(data), f.Size)
	}
	return nil, fmt.Errorf("%w: its SHA-256 is not %s", errChanged, f.Distributed)
}

// put fills a hidden folder, and then gives it the store's name. If there is a
// store already, each file takes the place of one that was the same or damaged.
func (s Store) put(files map[string][]byte) error {
	if err := os.MkdirAll(filepath.Dir(s.Folder), 0o777); err != nil {
		return err
	}
	fresh, err := os.MkdirTemp(filepath.Dir(s.Folder), ".installing-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(fresh)
	for name, data := range files {
		if err := volume.WriteFile(filepath.Join(fresh, name), data); err != nil {
			return err
		}
	}
	if _, err := os.Stat(s.Folder); errors.Is(err, fs.ErrNotExist) {
		return errors.Join(os.Chmod(fresh, 0o755), os.Rename(fresh, s.Folder))
	}
	for name := range files {
		if err := os.Rename(filepath.Join(fresh, name), filepath.Join(s.Folder, name)); err != nil {
			return err
		}
	}
	return nil
}

func (in *Installer) get(ctx context.Context, f File) (data []byte, err error) {
	read := in.downloadPatiently
	if !strings.HasPrefix(in.From, "http://") && !strings.HasPrefix(in.From, "https://") {
		read = in.copy
	}
	for _, path := range []string{f.Name, "sys/" + f.Name, strings.ToUpper(f.Name)} {
		if data, err = read(ctx, f, path); !errors.Is(err, fs.ErrNotExist) {
			return data, err
		}
	}
	return nil, errors.New("not found")
}

func (in *Installer) copy(ctx context.Context, f File, name string) ([]byte, error) {
	path := filepath.Join(in.From, name)
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return in.fromGit(ctx, f, name)
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return in.receive(ctx, f, file, func() {})
}

// fromGit reads a file of a clone that has not been checked out, as this one cannot be on Windows.
func (in *Installer) fromGit(ctx context.Context, f File, name string) ([]byte, error) {
	if _, err := os.Stat(filepath.Join(in.From, ".git")); err != nil {
		return nil, fs.ErrNotExist
	}
	data, err := exec.CommandContext(ctx, "git", "-C", in.From, "cat-file", "blob", "HEAD:"+name).Output()
	if _, failed := errors.AsType[*exec.ExitError](err); failed {
		return nil, fs.ErrNotExist
	} else if err != nil {
		return nil, err
	}
	return in.receive(ctx, f, bytes.NewReader(data), func() {})
}

// A busyError is a server's request to come back later.
type busyError struct {
	status string
	wait   time.Duration
}

func (e busyError) Error() string {
	return fmt.Sprintf("the server answers %q, and asks for a wait of %v", e.status, e.wait.Round(time.Second))
}

// retryAfter reads the header of that name, which has seconds or a date.
func retryAfter(header string) time.Duration {
	if seconds, err := strconv.ParseUint(header, 10, 31); err == nil {
		return time.Duration(seconds) * time.Second
	} else if date, err := http.ParseTime(header); err == nil {
		return max(time.Until(date), 0)
	}
	return 2 * time.Second
}

// downloadPatiently tries again when the server is busy, unless that would take long.
func (in *Installer) downloadPatiently(ctx context.Context, f File, path string) ([]byte, error) {
	const tries, longestWait = 5, time.Minute
	for try := 1; ; try++ {
		data, err := in.download(ctx, f, path)
		busy, isBusy := errors.AsType[busyError](err)
		if !isBusy || try == tries || busy.wait > longestWait {
			return data, err
		}
		select {
		case <-time.After(busy.wait):
		case <-ctx.Done():
			return nil, context.Cause(ctx)
		}
	}
}

func (in *Installer) download(ctx context.Context, f File, path string) ([]byte, error) {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	stalled := time.AfterFunc(in.Patience, func() { cancel(fmt.Errorf("the server sent nothing for %v", in.Patience)) })
	defer stalled.Stop()
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, strings.TrimSuffix(in.From, "/")+"/"+path, nil)
	if err != nil {
		return nil, err
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return nil, errors.Unwrap(err) // without the address again
	}
	defer response.Body.Close()
	switch response.StatusCode {
	case http.StatusOK:
		return in.receive(ctx, f, response.Body, func() { stalled.Reset(in.Patience) })
	case http.StatusNotFound:
		return nil, fs.ErrNotExist
	case http.StatusTooManyRequests, http.StatusServiceUnavailable:
		return nil, busyError{response.Status, retryAfter(response.Header.Get("Retry-After"))}
	}
	return nil, fmt.Errorf("the server answers %q", response.Status)
}

// receive reads a file, but no more than shows that it is too long.
func (in *Installer) receive(ctx context.Context, f File, r io.Reader, arrived func()) ([]byte, error) {
	data := make([]byte, f.Size+1)
	for size := 0; ; {
		n, err := r.Read(data[size:])
		size, in.done = size+n, in.done+n
		if arrived(); in.Progress != nil {
			in.Progress(f.Name, min(in.done, in.total), in.total)
		}
		switch {
		case ctx.Err() != nil:
			return nil, context.Cause(ctx)
		case err == io.EOF, err == io.ErrUnexpectedEOF, size == len(data):
			return data[:size], nil
		case err != nil:
			return nil, err
		}
	}
}
