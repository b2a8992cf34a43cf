using System.Diagnostics;
using System.Globalization;
using System.Text.Json;

/// <summary>Times the call of a row of <c>npm run bench</c>, and answers in nanoseconds a call.</summary>
static class Benchmark
{
    static readonly List<(Action Pass, int Calls)> rows = [];

    /// <summary>Takes the cases of a row: they differ only in their value, arguments or text. Gives the row's number and results.</summary>
    [Operation("prepareBench")]
    public static object Prepare(JsonElement question)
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
        return new { row = rows.Count - 1, results = cases.Select(Operations.Answer).ToArray() };
    }

    /// <summary>Takes the name of one of <see cref="BenchmarkCalls"/>, and a column of values for each parameter.</summary>
    [Operation("prepareCall")]
    public static object PrepareCall(JsonElement question)
    {
        var call = BenchmarkCalls.ByName[question.Text("name")!];
        var columns = question.GetProperty("columns").EnumerateArray()
            .Select(column => column.EnumerateArray().Select(Values.Read).ToArray()).ToArray();
        var types = call.GetType().GenericTypeArguments;
        var pass = typeof(Benchmark).GetMethods()
            .Single(method => method.Name == nameof(Calling) && method.GetGenericArguments().Length == types.Length)
            .MakeGenericMethod(types).Invoke(null, [call, columns])!;
        rows.Add(((Action)pass, columns[0].Length));
        var results = columns[0].Select((_, index) => call.DynamicInvoke([.. columns.Select(column => column[index])]));
        return new { row = rows.Count - 1, results = results.Select(Values.Write).ToArray() };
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

    public static Action Calling<T, TResult>(Func<T, TResult> call, object[][] columns) => Over(columns[0].Cast<T>().ToArray(), call);

    public static Action Calling<T1, T2, TResult>(Func<T1, T2, TResult> call, object[][] columns)
    {
        var arguments = columns[0].Cast<T1>().Zip(columns[1].Cast<T2>()).ToArray();
        return () =>
        {
            foreach (var (first, second) in arguments) Keep<TResult>.Value = call(first, second);
        };
    }

    public static Action Calling<T1, T2, T3, TResult>(Func<T1, T2, T3, TResult> call, object[][] columns)
    {
        var arguments = columns[0].Cast<T1>().Zip(columns[1].Cast<T2>(), columns[2].Cast<T3>()).ToArray();
        return () =>
        {
            foreach (var (first, second, third) in arguments) Keep<TResult>.Value = call(first, second, third);
        };
    }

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
