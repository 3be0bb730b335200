package dev.fireside.e2e.browser;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fireside.e2e.support.Api;
import dev.fireside.e2e.support.SharedFireside;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;
import tools.jackson.databind.JsonNode;

class SignInTest {
    @RegisterExtension
    final Dashboard page = new Dashboard();

    private final Api api = SharedFireside.api();
    private final String boiler = api.newBoiler(Map.of("name", "Unit 7", "timeZone", "Asia/Kolkata"));
    private final JsonNode token = api.post(
                    "/tokens",
                    Map.of("name", boiler.substring(9), "role", "viewer", "boilers", List.of(boiler.substring(9))))
            .ok();
    private final String secret = token.path("secret").asString();

    @Test
    void aSharedLinkAsksForATokenByKeyboardAndThenShowsItsPage() {
        page.open(boiler);
        page.await(
                "the token has the focus",
                () -> page.field("token").equals(page.driver().switchTo().activeElement()));
        new Actions(page.driver()).sendKeys("wrong", Keys.ENTER).perform();
        page.await("the token is refused", () -> !page.all("[role=alert]").isEmpty());
        assertThat(page.text()).doesNotContain("Unit 7");

        page.type("token", secret + Keys.ENTER);
        page.awaitText("No history yet");
        assertThat(page.text(".page-head")).contains("Unit 7", "Times in Asia/Kolkata");
    }

    @Test
    void aSignInLinkLeavesNoTokenInTheAddressAndSigningOutForgetsIt() {
        page.followSignInLink(secret);
        assertThat(page.text(".boiler-tile h2")).isEqualTo("Unit 7");
        assertThat(page.text()).doesNotContain("Add a boiler");
        assertThat(page.driver().getCurrentUrl()).endsWith("/#/");

        page.press("Sign out " + token.path("name").asString());
        page.driver().navigate().refresh();
        page.awaitText("Access token");
    }

    @Test
    void aRevokedTokenIsSignedOutWithTheReason() {
        page.openAs(secret, boiler);
        assertThat(api.delete("/tokens/" + token.path("id").asString()).status())
                .isLessThan(300);

        page.open(boiler + "/efficiency?view=tests");
        page.awaitText("Sign in again");
    }
}
