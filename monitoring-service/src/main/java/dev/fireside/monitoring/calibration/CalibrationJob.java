package dev.fireside.monitoring.calibration;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import com.github.kagkarlsson.scheduler.task.schedule.Schedules;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Calibration as background jobs. */
@Configuration(proxyBeanMethods = false)
class CalibrationJob {
    static final String NAME = "calibration";
    private static final Duration RETRY = Duration.ofSeconds(5);

    static String instance(CalibrationRun run) {
        return run.boiler() + "/" + run.id();
    }

    @Bean
    Task<Void> calibration(CalibrationRuns runs, Calibrator calibrator) {
        return Tasks.custom(NAME, Void.class)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(RETRY))
                .onDeadExecutionRevive()
                .execute((job, context) -> {
                    String[] key = job.getId().split("/", 2);
                    Optional<CalibrationRun> run =
                            runs.find(key[0], UUID.fromString(key[1])).filter(found -> found.finishedAt() == null);
                    boolean ended = run.isEmpty()
                            || (runs.next(key[0]).equals(run.map(CalibrationRun::id)) && calibrator.run(run.get()));
                    return ended
                            ? new CompletionHandler.OnCompleteRemove<>()
                            : new CompletionHandler.OnCompleteReschedule<>(Schedules.fixedDelay(Duration.ofSeconds(1)));
                });
    }

    @Bean
    Task<Void> modelRefresh(AutomaticCalibration automatic) {
        return Tasks.recurring("model-refresh", Schedules.fixedDelay(Duration.ofHours(1)))
                .execute((job, context) -> automatic.sweep());
    }
}
