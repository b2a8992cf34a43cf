using System.Text.Json;

static class SerializedCulture
{
    /// <summary>What a server sends if it leaves a culture's parts to System.Text.Json.</summary>
    [Operation("serialize")]
    public static object Serialize(JsonElement question)
    {
        var culture = Operations.Culture(question);
        return new { culture.Name, culture.NumberFormat, culture.DateTimeFormat };
    }
}
