import java.io.*;
import java.nio.file.Files;
import java.util.*;
import org.apache.commons.io.DirectoryWalker;
import org.apache.commons.io.filefilter.*;

/** The peer for the magic-number job: prints the files below a folder that start with the bytes of a PNG. */
@SuppressWarnings("deprecation")
public class MagicWalker extends DirectoryWalker<File> {
  private final PrintStream out = new PrintStream(new BufferedOutputStream(System.out));

  MagicWalker() {
    super(null, new MagicNumberFileFilter(HexFormat.of().parseHex("89504E470D0A1A0A")), -1);
  }

  // Commons IO follows links, and the other tools do not.
  @Override
  protected boolean handleDirectory(File directory, int depth, Collection<File> results) {
    return !Files.isSymbolicLink(directory.toPath());
  }

  @Override
  protected void handleFile(File file, int depth, Collection<File> results) {
    if (!Files.isSymbolicLink(file.toPath())) out.print(file.getPath() + '\0');
  }

  public static void main(String[] args) throws IOException {
    MagicWalker walker = new MagicWalker();
    walker.walk(new File(args[0]), new ArrayList<>());
    walker.out.flush();
  }
}
