package dev.qpump.io.internal.modelfile;

import dev.qpump.io.Claim;
import dev.qpump.protocol.Model;
import dev.qpump.protocol.Prefactors;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * All that reading a model file yields.
 *
 * @param model the network and its protocol
 * @param claim what the file expects
 * @param inputs the other files that it names
 * @param doubts warnings that concern every result
 * @param unused the prefactors of a database that the model leaves out without saying so
 * @param idsByName the ids of the nodes that also have a name
 */
public record ReadModel(
        Model model,
        Claim claim,
        List<Path> inputs,
        List<String> doubts,
        Prefactors unused,
        Map<String, String> idsByName) {}
