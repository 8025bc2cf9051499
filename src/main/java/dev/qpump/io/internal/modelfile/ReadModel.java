package dev.qpump.io.internal.modelfile;

import dev.qpump.io.Claim;
import dev.qpump.io.internal.warnings.UnusedPrefactors;
import dev.qpump.protocol.Model;
import java.nio.file.Path;
import java.util.List;

/** All that reading a model file yields. */
public record ReadModel(Model model, Claim claim, List<Path> inputs, UnusedPrefactors prefactors) {}
