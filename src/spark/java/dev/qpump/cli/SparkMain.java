package dev.qpump.cli;

import dev.qpump.BadInputException;
import dev.qpump.explore.Task;
import dev.qpump.explore.Workers;
import java.util.List;
import java.util.function.Predicate;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** The command line for {@code spark-submit}: the tasks of a search run on the cluster, and all else on the driver. */
public final class SparkMain implements Workers {
    private static final int SLICES_PER_CORE = 8;

    private final JavaSparkContext spark;

    private SparkMain(JavaSparkContext spark) {
        this.spark = spark;
    }

    /** Takes the arguments of {@code survey}, {@code conjecture} or {@code find}. */
    public static void main(String[] arguments) {
        int status;
        try (JavaSparkContext spark = new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "qpump"))) {
            status = run(spark, Console.standard(), arguments);
        }
        if (status != Exit.OK) {
            System.exit(status);
        }
    }

    static int run(JavaSparkContext spark, Console console, String... arguments) {
        return Main.run(console, arguments, job -> {
            if (job instanceof SearchJob search) {
                search.useCluster(new SparkMain(spark));
            }
        });
    }

    @Override
    public void run(List<Task> tasks, Predicate<Task.Result> receiver) {
        int slices = Math.min(tasks.size(), SLICES_PER_CORE * spark.defaultParallelism());
        for (Object outcome :
                spark.parallelize(tasks, slices).map(SparkMain::attempt).collect()) {
            if (outcome instanceof BadInputException refusal) {
                throw refusal;
            }
            if (!receiver.test((Task.Result) outcome)) {
                return;
            }
        }
    }

    /** A refusal travels as a value, so that it counts only if the search gets that far, and is not retried. */
    private static Object attempt(Task task) {
        try {
            return task.run();
        } catch (BadInputException e) {
            return e;
        }
    }
}
