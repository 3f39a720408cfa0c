using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Auth.Tests.Mail;

/// <summary>An SMTP server by RFC 5321 alone, with no extension, that keeps every byte that it is sent.</summary>
internal sealed class PlainRelay : IDisposable
{
    private readonly TcpListener _listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentQueue<string> _lines = new();

    /// <param name="answers">What to say in place of 250, by a command's first word or by the dot that ends a message.</param>
    public PlainRelay(Dictionary<string, string>? answers = null)
    {
        _listener.Start();
        _ = ServeAsync(answers ?? []);
    }

    public int Port => ((IPEndPoint)_listener.LocalEndpoint).Port;

    /// <summary>One character for each byte.</summary>
    public IReadOnlyCollection<string> Lines => _lines;

    public void Dispose() => _listener.Dispose();

    private async Task ServeAsync(Dictionary<string, string> answers)
    {
        while (true) _ = TalkAsync(await _listener.AcceptTcpClientAsync(), answers);
    }

    private async Task TalkAsync(TcpClient client, Dictionary<string, string> answers)
    {
        using var reader = new StreamReader(client.GetStream(), Encoding.Latin1);
        await using var writer = new StreamWriter(client.GetStream(), Encoding.Latin1) { NewLine = "\r\n", AutoFlush = true };
        await writer.WriteLineAsync("220 relay");
        for (var isInMessage = false; await reader.ReadLineAsync() is { } line;)
        {
            _lines.Enqueue(line);
            if (isInMessage && line != ".") continue;

            isInMessage = line == "DATA";
            await writer.WriteLineAsync(answers.GetValueOrDefault(line.Split(' ')[0], isInMessage ? "354 go on" : line == "QUIT" ? "221 bye" : "250 ok"));
        }
    }
}
