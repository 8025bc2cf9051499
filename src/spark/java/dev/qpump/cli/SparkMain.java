package dev.qpump.cli;

import dev.qpump.BadInputException;
import dev.qpump.cli.job.Exit;
import dev.qpump.cli.job.SearchJob;
import dev.qpump.cli.streams.Console;
import dev.qpump.explore.Task;
import dev.qpump.explore.Workers;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * The command line for {@code spark-submit}: the tasks of a search run on the cluster, and all else on the driver.
 * Tasks and results travel as bytes from Java's own serialisation, as Kryo, which a cluster may be set to use, cannot
 * write records.
 */
public final class SparkMain implements Workers {
    /** Enough slices that the cores finish together, though tasks differ in length. */
    private static final int SLICES_PER_CORE = 8;

    private final JavaSparkContext spark;

    private SparkMain(JavaSparkContext spark) {
        this.spark = spark;
    }

    /** Takes the arguments of {@code survey}, {@code conjecture} or {@code find}. */
    public static void main(String[] arguments) {
        Console console = Console.standard();
        int status;
        try (JavaSparkContext spark = new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "qpump"))) {
            status = Main.run(console, arguments, job -> {
                if (job instanceof SearchJob search) {
                    search.useCluster(new SparkMain(spark));
                }
            });
        } catch (Throwable failure) {
            // Spark throws checked exceptions undeclared. Any that escaped would give the status of a refuted claim.
            console.errors().println("qpump: Spark failed, and there is no result: " + failure);
            status = Exit.INTERNAL_ERROR;
        }
        if (status != Exit.OK) {
            System.exit(status);
        }
    }

    @Override
    public void run(List<Task> tasks, Predicate<Task.Result> receiver) {
        int count = Math.min(tasks.size(), SLICES_PER_CORE * spark.defaultParallelism());
        List<byte[]> slices = new ArrayList<>();
        for (int slice = 0; slice < count; slice++) {
            List<Task> part = tasks.subList(slice * tasks.size() / count, (slice + 1) * tasks.size() / count);
            slices.add(JavaBytes.write(part.toArray(new Task[0])));
        }
        for (byte[] outcomes :
                spark.parallelize(slices, count).map(SparkMain::attempt).collect()) {
            for (Serializable outcome : JavaBytes.read(outcomes, Serializable[].class)) {
                if (outcome instanceof BadInputException refusal) {
                    throw refusal;
                }
                if (!receiver.test((Task.Result) outcome)) {
                    return;
                }
            }
        }
    }

    /** A refusal travels as a value, so that it counts only if the search gets that far, and is not retried. */
    private static byte[] attempt(byte[] slice) {
        List<Serializable> outcomes = new ArrayList<>();
        try {
            for (Task task : JavaBytes.read(slice, Task[].class)) {
                outcomes.add(task.run());
            }
        } catch (BadInputException refusal) {
            outcomes.add(refusal);
        }
        return JavaBytes.write(outcomes.toArray(new Serializable[0]));
    }
}
