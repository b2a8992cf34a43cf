using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Numerics;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

namespace DotnetCulture.AspNetCore;

/// <summary>Writes into a field's attributes what the script needs to know, and MVC leaves out.</summary>
sealed class FieldDescriber : IClientModelValidatorProvider, IClientModelValidator
{
    /// <summary>The types that the script binds.</summary>
    static readonly HashSet<Type> Types =
    [
        typeof(decimal), typeof(double), typeof(float),
        typeof(sbyte), typeof(byte), typeof(short), typeof(ushort), typeof(int), typeof(uint), typeof(long), typeof(ulong),
        typeof(BigInteger),
        typeof(DateTime), typeof(DateTimeOffset), typeof(DateOnly), typeof(TimeOnly), typeof(TimeSpan),
    ];

    /// <summary>Where the script puts the text that was typed.</summary>
    const string TypedText = "{0}";

    public void CreateValidators(ClientValidatorProviderContext context)
    {
        if (!Types.Contains(context.ModelMetadata.UnderlyingOrModelType)) return;
        context.Results.Add(new ClientValidatorItem { Validator = this, IsReusable = true });
    }

    public void AddValidation(ClientModelValidationContext context)
    {
        var (metadata, attributes) = (context.ModelMetadata, context.Attributes);
        attributes.TryAdd("data-val", "true");
        if (metadata.BinderType is not null)
        {
            // Only the server knows what a binder of the application's own accepts.
            attributes.TryAdd("data-val-bind-type", "custom");
            return;
        }
        attributes.TryAdd("data-val-bind", BindingMessage(metadata));
        attributes.TryAdd("data-val-bind-type", metadata.UnderlyingOrModelType.Name);
        // MVC's own validator has run before this one, and has made the attribute convert its limits.
        var range = metadata.ValidatorMetadata.OfType<RangeAttribute>().FirstOrDefault();
        if (range is not null && attributes.ContainsKey("data-val-range")) DescribeRange(range, attributes);
    }

    /// <summary>What the server says of a text that it cannot bind.</summary>
    static string BindingMessage(ModelMetadata metadata) => (metadata.DisplayName ?? metadata.PropertyName) is { } name
        ? metadata.ModelBindingMessageProvider.AttemptedValueIsInvalidAccessor(TypedText, name)
        : metadata.ModelBindingMessageProvider.NonPropertyAttemptedValueIsInvalidAccessor(TypedText);

    static void DescribeRange(RangeAttribute range, IDictionary<string, string> attributes)
    {
        attributes.TryAdd("data-val-range-type", range.OperandType.Name);
        DescribeLimit("data-val-range-min", range.Minimum, range.MinimumIsExclusive, attributes);
        DescribeLimit("data-val-range-max", range.Maximum, range.MaximumIsExclusive, attributes);
    }

    static void DescribeLimit(string name, object limit, bool isExclusive, IDictionary<string, string> attributes)
    {
        if (isExclusive) attributes.TryAdd($"{name}-exclusive", "true");
        // MVC's own text of these drops the fraction of a second, or the seconds too.
        if (limit is DateTime or DateTimeOffset or TimeOnly)
        {
            var exact = limit is DateTime time ? DateTime.SpecifyKind(time, DateTimeKind.Unspecified) : (IFormattable)limit;
            attributes.TryAdd($"{name}-exact", exact.ToString("O", CultureInfo.InvariantCulture));
        }
    }
}
