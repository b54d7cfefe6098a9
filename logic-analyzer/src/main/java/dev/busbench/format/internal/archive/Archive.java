package dev.busbench.format.internal.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.busbench.format.CaptureFile;
import dev.busbench.input.InputException;
import dev.busbench.input.Names;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** An open zip archive. */
public final class Archive implements Closeable {
    private static final long MAX_EXPANDED = 256L << 30;
    private static final long MAX_GUNZIPPED = 1L << 30;
    private static final int MAX_TEXT = 1 << 20;
    /** Deflate cannot do better than 258 bytes for two bits. */
    private static final int MAX_RATIO = 1032;

    private final CaptureFile file;
    private final FileChannel zip;
    private final Map<String, Entry> entries;
    private final List<Chunks> opened = new ArrayList<>();
    private long expected;
    private long done;

    private Archive(CaptureFile file, FileChannel zip) throws IOException {
        this.file = file;
        this.zip = zip;
        this.entries = Directory.read(zip);
        long room = zip.size();
        long expanded = 0;
        for (Entry entry : entries.values()) {
            room -= entry.packed();
            if (room < 0 || entry.size() > entry.packed() * MAX_RATIO) {
                throw new ZipException(Names.quote(entry.name()) + " claims more bytes than the archive can hold");
            }
            expanded += entry.size();
        }
        if (expanded > MAX_EXPANDED) {
            throw new ZipException("the archive expands to more than the limit of 256 GiB");
        }
    }

    /** Whether the file is a zip archive with an entry of this name. */
    public static boolean holds(CaptureFile file, String name) throws IOException {
        byte[] head = file.headBytes();
        if (head.length < 4 || head[0] != 'P' || head[1] != 'K' || head[2] != 3 || head[3] != 4) {
            return false;
        }
        try (Archive archive = open(file)) {
            return archive.has(name);
        }
    }

    /** Opens an archive, which may itself be gzipped. */
    public static Archive open(CaptureFile file) throws IOException {
        FileChannel zip = FileChannel.open(file.path());
        try {
            ByteBuffer magic = ByteBuffer.allocate(2);
            if (zip.read(magic) == 2 && magic.getChar(0) == 0x1f8b) {
                zip.close();
                // A zip is read from its end, which a gzip stream does not allow.
                zip = FileChannel.open(
                        Files.createTempFile("busbench", ".zip"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
                gunzip(file.path(), Channels.newOutputStream(zip));
            }
            return new Archive(file, zip);
        } catch (IOException e) {
            zip.close();
            throw e;
        }
    }

    private static void gunzip(Path path, OutputStream out) throws IOException {
        byte[] buffer = new byte[1 << 16];
        long total = 0;
        try (InputStream raw = Files.newInputStream(path);
                InputStream in = new GZIPInputStream(raw, buffer.length)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                total += count;
                if (total > MAX_GUNZIPPED) {
                    throw new IOException("the gzipped archive is over the limit of 1 GiB; gunzip it first");
                }
                out.write(buffer, 0, count);
            }
        } catch (EOFException | ZipException e) {
            throw new IOException("the gzip stream is cut short or corrupt after " + total + " unpacked bytes", e);
        }
    }

    /** Whether there is an entry of this name. */
    public boolean has(String name) {
        return entries.containsKey(name);
    }

    /** The entry of this name, as a series of one, or else of none. */
    public List<Entry> single(String name) {
        Entry entry = entries.get(name);
        return entry == null ? List.of() : List.of(entry);
    }

    /** The entries that are named {@code prefix} and a number, in the order of their numbers. None may be missing. */
    public List<Entry> series(String prefix, int first) {
        int count = 0;
        for (String name : entries.keySet()) {
            count += name.startsWith(prefix) && Ini.whole(name.substring(prefix.length())) >= 0 ? 1 : 0;
        }
        List<Entry> series = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            String name = prefix.concat(Integer.toString(first + i));
            Entry entry = entries.get(name);
            if (entry == null) {
                throw missing(name);
            }
            series.add(entry);
        }
        return series;
    }

    /** The error for an entry that should be there. */
    public InputException missing(String name) {
        return new InputException(file + ": " + Names.quote(name) + " is missing from the archive");
    }

    /** The content of a small text entry. */
    public String text(String name) {
        Entry entry = entries.get(name);
        if (entry == null) {
            throw missing(name);
        }
        if (entry.size() > MAX_TEXT) {
            throw new InputException(file + ": " + Names.quote(name) + " is over the limit of 1 MiB");
        }
        byte[] bytes = new byte[(int) entry.size()];
        try (Chunks chunks = new Chunks(this, List.of(entry), 1)) {
            chunks.readFully(bytes, 0, bytes.length);
            chunks.finish();
        }
        String text = new String(bytes, UTF_8);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /**
     * Opens entries as one stream of samples. Reading it reports progress, and closing the archive closes it.
     *
     * @param unit the bytes in a sample, at most 128
     */
    public Chunks samples(List<Entry> series, int unit) {
        Chunks chunks = new Chunks(this, series, unit);
        opened.add(chunks);
        expected += size(series);
        return chunks;
    }

    /** The unpacked bytes in a series. */
    public static long size(List<Entry> series) {
        long size = 0;
        for (Entry entry : series) {
            size += entry.size();
        }
        return size;
    }

    Packed packed(Entry entry) throws IOException {
        return new Packed(zip, Directory.dataStart(zip, entry), entry.packed());
    }

    void advance(long bytes) {
        if (expected > 0) {
            done += bytes;
            file.options().progress().accept((double) done / expected);
        }
    }

    InputException corrupt(Entry entry, IOException cause) {
        return InputException.of(file + ": " + Names.quote(entry.name()) + " at byte " + entry.offset(), cause);
    }

    @Override
    public void close() throws IOException {
        for (Chunks chunks : opened) {
            chunks.close();
        }
        zip.close();
    }
}
