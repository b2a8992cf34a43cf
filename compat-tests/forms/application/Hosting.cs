using System.Globalization;

/// <summary>What the check asks of the application around its form: a path base, a strict policy, and cultures.</summary>
static class Hosting
{
    public static void UseHosting(this WebApplication app)
    {
        app.UsePathBase("/shop");
        app.Use((context, next) =>
        {
            if (!context.Request.PathBase.HasValue) return Results.NotFound().ExecuteAsync(context);
            context.Response.Headers.ContentSecurityPolicy = "default-src 'self'";
            CultureInfo.CurrentCulture = Culture(context.Request.Headers["Culture"].ToString());
            return next(context);
        });
    }

    /// <summary>"changed de-DE" is that culture with other symbols, some of which try to end a script element.</summary>
    static CultureInfo Culture(string name)
    {
        if (!name.StartsWith("changed")) return CultureInfo.GetCultureInfo(name);
        var culture = new CultureInfo(name["changed".Length..].Trim());
        culture.NumberFormat.NumberDecimalSeparator = "·";
        culture.NumberFormat.NumberGroupSeparator = "'";
        culture.NumberFormat.NumberGroupSizes = [4];
        culture.NumberFormat.CurrencySymbol = "</script><!--<script>\u2028";
        culture.DateTimeFormat.ShortDatePattern = "yyyy'/'dd'/'MM";
        return culture;
    }
}
