package org.pmuplan.hosts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Eclipse's own publisher and installer, at work in a folder. */
record P2(Path folder) {

    static final Path BUILT = Built.ROOT.resolve("features/eclipse/target");

    /** Makes a repository of the bundles in a folder's {@code plugins}. */
    Path publish(Path source) throws IOException, InterruptedException {
        Path repository = folder.resolve("repository");
        run("publisher.FeaturesAndBundlesPublisher", "-source", source, "-publishArtifacts",
                "-metadataRepository", "file:" + repository, "-artifactRepository", "file:" + repository);
        return repository;
    }

    /** Installs from our zip and from other repositories into {@code product}. Both lists have commas. */
    void install(String units, String otherRepositories) throws IOException, InterruptedException {
        Path zip = Files.copy(Built.feature("eclipse", "-p2.zip"), folder.resolve("site.zip"));
        run("director", "-destination", folder.resolve("product"), "-profile", "product",
                "-profileProperties", "org.eclipse.update.install.features=true",
                "-repository", "jar:file:" + zip + "!/," + otherRepositories, "-installIU", units,
                "-p2.os", "linux", "-p2.ws", "gtk", "-p2.arch", "x86_64");
    }

    private void run(String application, Object... arguments) throws IOException, InterruptedException {
        Path configuration = Files.createDirectories(folder.resolve(application));
        Files.copy(BUILT.resolve("stage/configuration/config.ini"), configuration.resolve("config.ini"));
        Path launcher = Built.files(BUILT.resolve("p2/plugins"), ".*equinox.launcher_.*").get(0);
        Program.in(folder, Stream.concat(Stream.of(Built.JAVA, Built.QUICK, "-jar", launcher, "-nosplash",
                "-configuration", configuration, "-application", "org.eclipse.equinox.p2." + application),
                Stream.of(arguments)).toArray()).output();
    }
}
