namespace Auth.Tests.Mail;

internal static class DeliveryLog
{
    public static Task FirstFailureAsync(this TestAuthServer server) =>
        Programs.UntilAsync(() => Task.FromResult(server.Log.Text.Contains("Warning: Delivery of mail")), "a delivery to fail");
}
