package threadsheet.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import threadsheet.install.Spreadsheet;

@Command(name = "install", description = "Installs the add-in for this user, and proves it with a calculation.")
final class InstallCommand extends SpreadsheetCommand {
    @Override
    void workOn(Spreadsheet spreadsheet) throws IOException {
        spreadsheet.install(this::print);
    }
}
