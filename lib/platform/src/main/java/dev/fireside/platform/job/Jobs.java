package dev.fireside.platform.job;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.OnStartup;
import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.SmartLifecycle;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/**
 * Runs a service's {@link Task} beans from its table in PostgreSQL, so that one copy of the service runs each and a
 * crash loses none. A job whose process died is started again, so a job must be safe to repeat.
 */
@Component
public class Jobs implements SmartLifecycle {
    private static final int THREADS = 3;
    private static final Duration HEARTBEAT = Duration.ofSeconds(3);
    private static final int MISSED_HEARTBEATS = 5;

    private final DataSource database;
    private final ObjectProvider<Task<?>> tasks;
    private final Clock clock;
    private final String table;
    private final SchedulerClient client;
    private volatile @Nullable Scheduler scheduler;

    Jobs(
            DataSource database,
            ObjectProvider<Task<?>> tasks,
            Clock clock,
            @Value("${spring.application.name}") String service) {
        this.database = database;
        this.tasks = tasks;
        this.clock = clock;
        table = service.replace("-service", "_job").replace('-', '_');
        client = SchedulerClient.Builder.create(new TransactionAwareDataSourceProxy(database))
                .tableName(table)
                .jdbcCustomization(new PostgreSqlJdbcCustomization(false, false))
                .build();
    }

    /** Queues a job as part of the current transaction, and starts it once that commits. */
    public void submit(TaskInstance<?> job) {
        client.scheduleIfNotExists(job, clock.instant());
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                Scheduler running = scheduler;
                if (running != null) {
                    running.triggerCheckForDueExecutions();
                }
            }
        });
    }

    @Override
    @SuppressWarnings({"unchecked", "rawtypes"})
    public void start() {
        List<Task<?>> all = tasks.stream().toList();
        if (all.isEmpty()) {
            return;
        }
        List recurring = all.stream().filter(OnStartup.class::isInstance).toList();
        List<Task<?>> others =
                all.stream().filter(task -> !(task instanceof OnStartup)).toList();
        Scheduler started = Scheduler.create(database, others)
                .startTasks(recurring)
                .tableName(table)
                .threads(THREADS)
                .pollingInterval(Duration.ofSeconds(2))
                .heartbeatInterval(HEARTBEAT)
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(Duration.ofSeconds(3))
                .build();
        scheduler = started;
        started.start();
    }

    @Override
    public void stop() {
        Scheduler running = scheduler;
        scheduler = null;
        if (running != null) {
            running.stop();
        }
    }

    @Override
    public boolean isRunning() {
        return scheduler != null;
    }
}
