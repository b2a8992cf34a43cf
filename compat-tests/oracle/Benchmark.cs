using System.Diagnostics;
using System.Globalization;
using System.Text.Json;

/// <summary>Times the call of a row of <c>npm run bench</c>, and answers in nanoseconds a call.</summary>
static class Benchmark
{
    static readonly List<(Action Pass, int Calls)> rows = [];

    /// <summary>Takes the cases of a row: they differ only in their value, arguments or text. Gives the row's number.</summary>
    [Operation("prepareBench")]
    public static int Prepare(JsonElement question)
    {
        var cases = question.GetProperty("cases").EnumerateArray().ToArray();
        var culture = CultureInfo.GetCultureInfo(cases[0].Text("culture")!);
        var (type, format) = (cases[0].Text("type"), cases[0].Text("format")!);
        var texts = cases.Select(one => one.Text("text")!).ToArray();
        var pass = cases[0].Text("op") switch
        {
            "format" => (Action)Generic(nameof(Formatting), type!, cases.Select(Values.Read).ToArray(), format, culture),
            "parse" => (Action)Generic(nameof(Parsing), type!, texts, culture),
            "parseExact" => ParsingExactly(type!, texts, format, culture),
            _ => Over(
                cases.Select(one => one.GetProperty("args").EnumerateArray().Select(Values.Read).ToArray()).ToArray(),
                values => string.Format(culture, format, values)[0]),
        };
        rows.Add((pass, cases.Length));
        return rows.Count - 1;
    }

    /// <summary>The median of as many passes over a prepared row as fit in the time.</summary>
    [Operation("bench")]
    public static double Run(JsonElement question)
    {
        var milliseconds = question.GetProperty("milliseconds").GetInt32();
        var (pass, callsInPass) = rows[question.GetProperty("row").GetInt32()];
        List<double> passes = [];
        for (var total = Stopwatch.StartNew(); total.ElapsedMilliseconds < milliseconds;)
        {
            var start = Stopwatch.GetTimestamp();
            pass();
            passes.Add(Stopwatch.GetElapsedTime(start).TotalNanoseconds / callsInPass);
        }
        return passes.Order().ElementAt(passes.Count / 2);
    }

    // A generic method is compiled for each value type, so no call is boxed or virtual.
    static object Generic(string method, string type, params object[] arguments) =>
        typeof(Benchmark).GetMethod(method)!.MakeGenericMethod(Values.TypeNamed(type == "Date" ? "DateTime" : type)).Invoke(null, arguments)!;

    public static Action Formatting<T>(object[] values, string? format, CultureInfo culture) where T : IFormattable =>
        Over(values.Cast<T>().ToArray(), value => value.ToString(format, culture)[0]);

    public static Action Parsing<T>(string[] texts, CultureInfo culture) where T : IParsable<T> =>
        Over(texts, text => T.Parse(text, culture));

    static Action ParsingExactly(string type, string[] texts, string format, CultureInfo culture) => type switch
    {
        "DateTime" => Over(texts, text => DateTime.ParseExact(text, format, culture)),
        "DateTimeOffset" => Over(texts, text => DateTimeOffset.ParseExact(text, format, culture)),
        "DateOnly" => Over(texts, text => DateOnly.ParseExact(text, format, culture)),
        "TimeOnly" => Over(texts, text => TimeOnly.ParseExact(text, format, culture)),
        "TimeSpan" => Over(texts, text => TimeSpan.ParseExact(text, format, culture)),
        _ => throw new NotSupportedException(type),
    };

    static Action Over<T, TResult>(T[] values, Func<T, TResult> work) => () =>
    {
        foreach (var value in values) Keep<TResult>.Value = work(value);
    };

    /// <summary>Holds each result, so that the compiler cannot leave its work out.</summary>
    static class Keep<T>
    {
        public static T? Value;
    }
}
