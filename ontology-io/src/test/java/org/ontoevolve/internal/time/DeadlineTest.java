package org.ontoevolve.internal.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class DeadlineTest {
  private final AtomicInteger rings = new AtomicInteger();

  @Test
  void noTimeLeftMeansExpired() {
    Deadline deadline = Deadline.after(Duration.ofSeconds(-1));
    assertThat(deadline.remaining()).isZero();
    assertThatThrownBy(deadline::check).isInstanceOf(Deadline.Expired.class);
  }

  @Test
  void aShareHasItsFractionOfTheRemainingTime() {
    assertThat(Deadline.after(Duration.ofDays(100)).share(0.25).remaining())
        .isBetween(Duration.ofDays(24), Duration.ofDays(25));
  }

  @Test
  void anyShareOfNoLimitHasNoLimit() {
    Duration forever = Deadline.none().remaining();
    assertThat(Deadline.none().share(0).remaining()).isEqualTo(forever);
    assertThat(Deadline.after(Duration.ofSeconds(Long.MAX_VALUE)).share(0.5).remaining())
        .isEqualTo(forever);
  }

  @Test
  void aShareCannotOutlastTheWhole() {
    assertThatIllegalArgumentException().isThrownBy(() -> Deadline.none().share(1.5));
  }

  @Test
  void cancellingReachesSharesButNotTheWhole() {
    Deadline whole = Deadline.none();
    Deadline half = whole.share(0.5);
    Deadline quarter = half.share(0.5);
    whole.onExpiry(() -> rings.addAndGet(100));
    quarter.onExpiry(rings::incrementAndGet);
    half.cancel();
    half.cancel();
    assertThat(quarter.expired()).isTrue();
    assertThat(whole.expired()).isFalse();
    assertThat(rings).hasValue(1);
  }

  @Test
  void anAlarmSetTooLateRingsAtOnce() {
    Deadline deadline = Deadline.none();
    deadline.cancel();
    deadline.onExpiry(rings::incrementAndGet).close();
    assertThat(rings).hasValue(1);
  }

  @Test
  void aClosedAlarmNeverRings() {
    Deadline deadline = Deadline.after(Duration.ofDays(1));
    deadline.onExpiry(rings::incrementAndGet).close();
    deadline.cancel();
    assertThat(rings).hasValue(0);
  }

  @Test
  @Timeout(300)
  void anAlarmRingsWhenTheTimeIsUp() throws InterruptedException {
    Deadline deadline = Deadline.after(Duration.ofMillis(20));
    CountDownLatch rung = new CountDownLatch(1);
    deadline.onExpiry(rung::countDown);
    rung.await();
    assertThat(deadline.expired()).isTrue();
  }
}
